package org.kingpost.actions.fields;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Range;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/**
 * An attribute of the model as an input. Its annotation {@code urn:kingpost:field} may give {@code unit}, the limits
 * {@code min}, {@code above}, {@code max} and {@code below}, {@code choices}, {@code list} (numbers in a text),
 * {@code refers} (the class of the element whose identifier it holds) and {@code when} (another attribute, and the
 * values of that for which this one applies). The model holds numbers in the field's unit.
 *
 * <p>Its words come from the {@link Messages} of the model's package: {@code CLASS}, {@code CLASS.attribute},
 * {@code CLASS.attribute.help} and {@code CLASS.attribute.CHOICE}.
 */
public final class Field {
    private static final String SOURCE = "urn:kingpost:field";
    private static final Messages TEXT = Messages.of(Field.class);
    private static final Map<EAttribute, Field> KNOWN = new ConcurrentHashMap<>();

    private static final Map<EClass, List<Field>> BY_CLASS = new ConcurrentHashMap<>();

    private final EAttribute attribute;
    private final Key key;
    private final String refersTo;
    private final List<String> condition;

    /** A model's package that has its words from elsewhere than its messages. */
    public interface Words {
        /** The words under a key such as {@code CLASS.attribute}. */
        Optional<Text> find(String key);
    }

    private Field(EAttribute attribute) {
        this.attribute = attribute;
        refersTo = detail("refers");
        condition = List.of(detail("when").split(" "));
        Key described = limited(plainKey());
        this.key = attribute.isRequired() ? described : described.optional();
    }

    public static Field of(EAttribute attribute) {
        return KNOWN.computeIfAbsent(attribute, Field::new);
    }

    /** The fields of a class, inherited ones first. */
    public static List<Field> of(EClass type) {
        return BY_CLASS.computeIfAbsent(
                type, key -> type.getEAllAttributes().stream().map(Field::of).toList());
    }

    /** What a class of elements is called. */
    public static Text title(EClass type) {
        return wordsOf(type, type.getName()).orElseGet(() -> Text.of("!" + type.getName() + "!"));
    }

    public EAttribute attribute() {
        return attribute;
    }

    public Key key() {
        return key;
    }

    public Text label() {
        return words("", Text.of(key.name()));
    }

    /** What to enter; may be empty. */
    public Text help() {
        return words(".help", Text.EMPTY);
    }

    /** What one of its choices is called. */
    public Text label(String choice) {
        return words("." + choice, Text.of(choice));
    }

    /** The name of the class whose elements it refers to; empty if it is no reference. */
    public String refersTo() {
        return refersTo;
    }

    /** Whether the field means anything, as the element's other attributes stand. */
    public boolean appliesTo(EObject element) {
        if (condition.size() < 2) {
            return true;
        }
        Object value = element.eGet(element.eClass().getEStructuralFeature(condition.get(0)));
        return condition.subList(1, condition.size()).contains(String.valueOf(value));
    }

    /**
     * The value for the model that typed text stands for; null for empty text.
     *
     * @throws Refusal if the text is no such value, or is empty where a value is needed
     */
    public @Nullable Object parse(String typed) {
        return parse(typed, key);
    }

    /** As {@link #parse}, but a number beyond its limits is kept, so that a file with one still opens. */
    public @Nullable Object read(String stored) {
        return parse(stored, key.within(Range.ANY));
    }

    private @Nullable Object parse(String typed, Key limits) {
        if (typed.isBlank()) {
            if (attribute.isRequired() || attribute.getDefaultValue() != null) {
                throw missing();
            }
            return null;
        }
        Object value = limits.parse(typed);
        return value instanceof List<?> numbers
                ? numbers.stream()
                        .map(n -> Numbers.exact((Double) n, Locale.ROOT))
                        .collect(Collectors.joining(" "))
                : value;
    }

    /** The element's value as text that {@link #parse} reads back; empty if it has none. */
    public String format(EObject element, Locale locale) {
        Object value = element.eGet(attribute);
        if (value instanceof String list && key.kind() == Key.Kind.NUMBERS) {
            return list.replace('.', Numbers.exact(0.5, locale).charAt(1));
        }
        return value instanceof Double number ? Numbers.exact(number, locale) : Objects.toString(value, "");
    }

    /** The element's number in the program's units; empty if it has none. */
    public OptionalDouble number(EObject element) {
        return element.eGet(attribute) instanceof Number number
                ? OptionalDouble.of(key.unit().toBase(number.doubleValue()))
                : OptionalDouble.empty();
    }

    /** The element's list of numbers in the program's units. */
    public List<Double> numbers(EObject element) {
        String text = format(element, Locale.ROOT);
        return text.isEmpty()
                ? List.of()
                : ((List<?>) key.parse(text))
                        .stream().map(n -> key.unit().toBase((Double) n)).toList();
    }

    /** What is wrong with the element's value; the problems have no place yet. */
    public List<Problem> validate(EObject element) {
        try {
            if (element.eGet(attribute) instanceof Double number && !Double.isFinite(number)) {
                key.parse(number.toString());
            } else if (appliesTo(element)) {
                parse(format(element, Locale.ROOT));
            }
            return List.of();
        } catch (Refusal refusal) {
            return refusal.problems();
        }
    }

    private Refusal missing() {
        return new Refusal(key.name(), TEXT.get("field.missing", key.name(), label()));
    }

    private Key plainKey() {
        String name = attribute.getName();
        Class<?> type = attribute.getEType().getInstanceClass();
        if (type == double.class || type == Double.class) {
            return Key.number(name, detail("unit"));
        }
        if (type == int.class || type == Integer.class) {
            return Key.integer(name);
        }
        if (type == boolean.class) {
            return Key.flag(name, false);
        }
        if (!detail("list").isEmpty()) {
            return Key.numbers(name, detail("unit"));
        }
        return detail("choices").isEmpty()
                ? Key.text(name)
                : Key.choice(name, detail("choices").split(" "));
    }

    private Key limited(Key plain) {
        Key limited = plain;
        for (String limit : List.of("min", "above", "max", "below")) {
            if (!detail(limit).isEmpty()) {
                double value = Double.parseDouble(detail(limit));
                limited = switch (limit) {
                    case "min" -> limited.atLeast(value);
                    case "above" -> limited.above(value);
                    case "max" -> limited.atMost(value);
                    default -> limited.below(value);
                };
            }
        }
        return limited;
    }

    private String detail(String name) {
        return Objects.toString(EcoreUtil.getAnnotation(attribute, SOURCE, name), "");
    }

    private Text words(String suffix, Text otherwise) {
        EClass owner = attribute.getEContainingClass();
        String name = owner.getName() + "." + attribute.getName() + suffix;
        return wordsOf(owner, name).orElse(otherwise);
    }

    private static Optional<Text> wordsOf(EClass type, String key) {
        if (type.getEPackage() instanceof Words own) {
            return own.find(key);
        }
        Messages messages = Messages.of(type.getEPackage().getClass());
        return messages.has(key) ? Optional.of(messages.get(key)) : Optional.empty();
    }
}
