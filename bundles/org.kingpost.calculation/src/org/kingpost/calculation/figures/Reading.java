package org.kingpost.calculation.figures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Scheme;
import org.kingpost.actions.combination.Term;
import org.kingpost.calculation.MemberResult;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Station;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Text;
import org.kingpost.formula.Unit;

/**
 * A number in a member's figure or table, as a sum over load cases.
 *
 * @param byTerm for each load case with its factor, what it gives without the factor, in the program's units
 * @param remark why these load cases act together; may be empty
 */
public record Reading(Text title, Beam beam, Unit unit, Map<Term, Double> byTerm, Text remark) {
    private static final Messages TEXT = Messages.of(Reading.class);

    /** An effect at a section. */
    static Reading of(Beam beam, List<Term> terms, Station station, Effect effect, Text remark) {
        return new Reading(
                TEXT.get(
                        "reading.at",
                        beam.member().id(),
                        TEXT.get("symbol." + Names.of(effect)),
                        Quantity.of(station.x(), "m")),
                beam,
                effect.unit(),
                each(terms, alone -> beam.effect(alone, station, effect)),
                remark);
    }

    /** The design force at an end of one of a position's members that has this value, or this size. */
    public static Optional<Reading> atAnEnd(PositionResult position, DesignBasis basis, Effect effect, double value) {
        for (MemberResult solved : position.solved()) {
            Beam beam = solved.beam();
            Scheme scheme = basis.ultimate(beam.cases());
            for (Station end : List.of(
                    new Station(0, 0, true),
                    new Station(beam.spans().size() - 1, beam.member().length(), false))) {
                double[] effects = Arrays.stream(beam.effects(end, List.of(effect)))
                        .mapToDouble(one -> one[0])
                        .toArray();
                Optional<Governing> found = Stream.concat(
                                scheme.greatest(effects).stream(), scheme.least(effects).stream())
                        .filter(design -> Math.abs(design.value() - value) < 1e-7
                                || effect != Effect.N && Math.abs(design.value() + value) < 1e-7)
                        .findFirst();
                if (found.isPresent()) {
                    return Optional.of(of(beam, found.get().combination().terms(), end, effect, Text.EMPTY));
                }
            }
        }
        return Optional.empty();
    }

    /** What each term's load case gives by itself. */
    static Map<Term, Double> each(List<Term> terms, ToDoubleFunction<List<Term>> value) {
        Map<Term, Double> byTerm = new LinkedHashMap<>();
        terms.forEach(term -> byTerm.put(term, value.applyAsDouble(List.of(new Term(term.loadCase(), 1)))));
        return byTerm;
    }

    public double value() {
        return byTerm.entrySet().stream()
                .mapToDouble(entry -> entry.getKey().factor() * entry.getValue())
                .sum();
    }
}
