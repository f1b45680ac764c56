package org.kingpost.positions.internal;

import java.util.Comparator;
import java.util.List;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Governing;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;

/** A slope that wind braces stiffen. They are not checked; the engineer is given their force. */
record BraceForces() implements Deck.Rule {
    @Override
    public Deck.Findings check(Deck deck, List<Deck.Cut> cuts, DesignBasis basis, String annex) {
        Governing shear = cuts.stream()
                .map(cut -> cut.shear().design(basis))
                .max(Comparator.comparingDouble(Governing::value))
                .orElseThrow();
        Text message = Messages.of(BraceForces.class)
                .get(
                        "braces.force",
                        deck.face().title(),
                        Quantity.of(shear.value(), "kN"),
                        shear.combination(),
                        Quantity.of(shear.value() * Math.sqrt(2), "kN"));
        return new Deck.Findings(List.of(), Outcome.of(Trace.EMPTY).with(Problem.warning("", message)));
    }
}
