package org.kingpost.calculation.figures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.kingpost.actions.combination.Term;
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
