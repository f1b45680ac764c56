package org.kingpost.positions.connections.model;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EClassImpl;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.impl.EPackageImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.fields.Field;
import org.kingpost.building.model.BuildingPackage;
import org.kingpost.building.model.impl.DetailImpl;
import org.kingpost.contributions.Calculation;
import org.kingpost.contributions.Calculator;
import org.kingpost.contributions.Extension;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Range;
import org.kingpost.formula.Text;
import org.kingpost.timber.connections.internal.Capitalised;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Input;
import org.kingpost.timber.connections.internal.Rule;

/**
 * A class of details for each rule that takes forces, named as its calculator is: {@code step-joint} gives {@code StepJoint}. Its
 * attributes are the rule's inputs, with their units, limits and words, so nothing is described twice and no code is generated.
 */
public final class ConnectionsPackage extends EPackageImpl implements Field.Words {
    private static final Messages TEXT = Messages.of(ConnectionsPackage.class);
    private static final String FIELD = "urn:kingpost:field";

    /** EMF's registry looks for this name. */
    public static final ConnectionsPackage eINSTANCE = new ConnectionsPackage();

    private final Map<EClass, Rule> rules = new HashMap<>();
    private final Map<String, Text> words = new HashMap<>();

    private ConnectionsPackage() {
        setName("connections");
        setNsPrefix("connections");
        setNsURI("urn:kingpost:org.kingpost.positions.connections");
        setEFactoryInstance(new Factory());
        EClass base = add("Connection", BuildingPackage.Literals.DETAIL);
        base.setAbstract(true);
        own(
                base,
                Key.choice("place", "ends", "start", "end", "supports", "distance")
                        .orElse("ends"),
                "");
        own(base, Key.numbers("x", "m").atLeast(0), "place distance");
        for (Extension extension : Extension.all("org.kingpost.contributions.calculators")) {
            if (extension.bundle().equals("org.kingpost.timber.connections")
                    && extension.instance(Calculator.class) instanceof Rule rule
                    && !rule.forces().isEmpty()) {
                add(Calculation.named(extension.attribute("name")), rule, base);
            }
        }
    }

    /** The rule of one of its classes. */
    public Rule ruleOf(EClass type) {
        return Objects.requireNonNull(rules.get(type));
    }

    @Override
    public Optional<Text> find(String key) {
        return Optional.ofNullable(words.get(key));
    }

    private EClass add(String name, EClass parent) {
        EClass type = new Named();
        type.setName(name);
        type.setInstanceClassName(ConnectionsPackage.class.getPackageName() + "." + name);
        type.getESuperTypes().add(parent);
        getEClassifiers().add(type);
        return type;
    }

    private void add(Calculation calculation, Rule rule, EClass base) {
        String name = Stream.of(calculation.name().split("-"))
                .map(word -> new Capitalised(Text.of(word)).in(Locale.ROOT))
                .collect(Collectors.joining());
        EClass type = add(name, base);
        rules.put(type, rule);
        words.put(name, calculation.title());
        if (rule.inputs().stream().anyMatch(input -> input.role() == Input.Role.JOINED)) {
            own(type, Key.numbers("joins", "").atLeast(1).optional(), "");
        }
        if (rule.forces().contains(Force.PULL)) {
            own(type, Key.choice("from", "below", "above", "plumb").orElse("below"), "");
        }
        for (Input input : rule.inputs()) {
            if (input.role() != Input.Role.MEMBER) {
                Key key = input.role() == Input.Role.JOINED ? input.key().optional() : input.key();
                EAttribute attribute = attribute(type, key, String.join(" ", input.when()));
                name(
                        attribute,
                        calculation.label(key),
                        calculation.help(key),
                        choice -> calculation.label(key, choice));
                if (input.role() == Input.Role.MATERIAL) {
                    EcoreUtil.setAnnotation(attribute, FIELD, "refers", "Material");
                }
            }
        }
        own(type, Key.choice("fire", "rules", "apart").orElse("rules"), "");
        if (name.equals("Joint")) {
            own(type, Key.number("a_fi", "mm").atLeast(0).atMost(500).optional(), "fire rules");
        } else if (name.equals("Withdrawal")) {
            own(type, Key.flag("shielded", false), "fire rules");
        }
    }

    private void own(EClass type, Key key, String when) {
        String help = "key." + key.name() + ".help";
        name(
                attribute(type, key, when),
                TEXT.get("key." + key.name()),
                TEXT.has(help) ? TEXT.get(help) : Text.EMPTY,
                choice -> TEXT.get("choice." + choice));
    }

    private void name(EAttribute attribute, Text label, Text help, Function<String, Text> choices) {
        String name = attribute.getEContainingClass().getName() + "." + attribute.getName();
        words.put(name, label);
        words.put(name + ".help", help);
        for (String choice :
                EcoreUtil.getAnnotation(attribute, FIELD, "choices").split(" ")) {
            words.put(name + "." + choice, choices.apply(choice));
        }
    }

    private static EAttribute attribute(EClass type, Key key, String when) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setName(key.name());
        attribute.setEType(dataType(key));
        attribute.setLowerBound(key.required() ? 1 : 0);
        if (!key.fallback().isEmpty()) {
            attribute.setDefaultValueLiteral(key.fallback());
        }
        Range range = key.range();
        Map<String, String> details = new TreeMap<>(Map.of(
                "unit",
                key.unit().name(),
                "choices",
                String.join(" ", key.choices()),
                "when",
                when,
                "list",
                key.kind() == Key.Kind.NUMBERS ? "true" : "",
                "min",
                Double.isFinite(range.least()) ? String.valueOf(range.least()) : "",
                "max",
                Double.isFinite(range.most()) ? String.valueOf(range.most()) : ""));
        details.forEach((detail, value) -> EcoreUtil.setAnnotation(attribute, FIELD, detail, value));
        type.getEStructuralFeatures().add(attribute);

        return attribute;
    }

    private static EDataType dataType(Key key) {
        return switch (key.kind()) {
            case NUMBER -> EcorePackage.Literals.EDOUBLE_OBJECT;
            case INTEGER -> EcorePackage.Literals.EINTEGER_OBJECT;
            case FLAG -> EcorePackage.Literals.EBOOLEAN;
            default -> EcorePackage.Literals.ESTRING;
        };
    }

    /** Extension points name a class by its model interface. These have such a name, but no interface to load. */
    private static final class Named extends EClassImpl {
        @Override
        public @Nullable Class<?> getInstanceClass() {
            return null;
        }
    }

    private static final class Factory extends EFactoryImpl {
        @Override
        public EObject create(@Nullable EClass type) {
            Instance instance = new Instance();
            instance.eSetClass(type);
            return instance;
        }
    }

    private static final class Instance extends DetailImpl {}
}
