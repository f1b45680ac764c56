package org.kingpost.positions.details.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.kingpost.actions.fields.Field;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Calculator;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Check;
import org.kingpost.formula.Key;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.timber.TimberSection;
import org.kingpost.timber.Verification;
import org.kingpost.timber.details.LocalRule;
import org.kingpost.timber.internal.SectionKeys;

/** A class of details that is a calculator too, with the class's fields as its keys. */
abstract class CalculatedDetail extends TimberDetail implements Calculator {
    private final EClass type;

    CalculatedDetail(EClass type) {
        this.type = type;
    }

    /** The calculator's keys, given those of the fields. */
    abstract List<Key> keys(List<Key> own);

    abstract Outcome calculate(Inputs inputs, TimberSection section, Arguments arguments);

    @Override
    public final List<Key> keys() {
        return keys(Inputs.keys(type));
    }

    @Override
    public final Optional<Text> describe(Key key) {
        return Inputs.describe(type, key).or(() -> SectionKeys.describe(key));
    }

    @Override
    public final Optional<Text> describe(Key key, String choice) {
        return type.getEStructuralFeature(key.name()) instanceof EAttribute attribute
                ? Optional.of(Field.of(attribute).label(choice))
                : Optional.empty();
    }

    @Override
    public final Outcome calculate(Arguments arguments) {
        return calculate(Inputs.of(type, arguments), SectionKeys.section(arguments), arguments);
    }

    /** The keys of a section in a design situation, of the fields and of some forces. */
    static List<Key> with(List<Key> own, Key... forces) {
        return SectionKeys.around(Stream.concat(own.stream(), Stream.of(forces)).toArray(Key[]::new));
    }

    /** A design force that must be given. */
    static Key force(String name, String unit) {
        return Key.number(name, unit).atLeast(-1e6).atMost(1e6);
    }

    /** A check for design forces by their symbols; those that are not listed are zero. */
    static Check check(Verification verification, Map<String, Double> forces, Arguments arguments) {
        return SectionKeys.check(
                arguments,
                verification,
                verification.effects().stream()
                        .mapToDouble(symbol -> forces.getOrDefault(symbol, 0.0))
                        .toArray());
    }

    /** A rule's checks, picture and remarks. The first check's values stand last, so that they are the ones that are listed. */
    static Outcome outcome(LocalRule rule, Map<String, Double> forces, Arguments arguments) {
        List<Check> checks = rule.verifications().stream()
                .map(verification -> check(verification, forces, arguments))
                .toList();
        return new Outcome(
                SectionKeys.outcome(Trace.EMPTY, checks).trace(),
                checks,
                List.of(),
                List.of(rule.picture()),
                rule.remarks());
    }
}
