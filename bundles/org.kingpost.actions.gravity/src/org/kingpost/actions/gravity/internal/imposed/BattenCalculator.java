package org.kingpost.actions.gravity.internal.imposed;

import java.util.List;
import org.kingpost.actions.gravity.ImposedLoadAnnex;
import org.kingpost.actions.gravity.internal.Standards;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Calculator;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;

/** The point loads on a roof batten or a glazing bar, and whether a batten needs a check. */
public final class BattenCalculator implements Calculator {
    private static final Messages TEXT = Messages.of(BattenCalculator.class);
    private static final Clause CLAUSE = Standards.EN_1991_1_1.clause("6.3.4.2");
    private static final List<Equation> AT_WORST_PLACE = Standards.onSingleSpan(CLAUSE);

    @Override
    public List<Key> keys() {
        return List.of(
                Key.number("span", "m").above(0).atMost(10),
                Key.choice("member", "batten", "glazing-bar").orElse("batten"),
                Key.number("thickness", "mm").above(0).atMost(300).optional(),
                Key.number("width", "mm").above(0).atMost(300).optional());
    }

    @Override
    public Outcome calculate(Arguments arguments) {
        return calculate(arguments.annex(ImposedLoadAnnex.class), arguments);
    }

    static Outcome calculate(ImposedLoadAnnex annex, Arguments arguments) {
        Sheet sheet = new Sheet(Standards.SYMBOLS);
        double span = sheet.given("l", arguments.number("span"));
        boolean sized = arguments.has("thickness") || arguments.has("width");
        if (arguments.text("member").equals("glazing-bar")) {
            if (sized) {
                throw new Refusal("member", TEXT.get("batten.bar-sizes"));
            }
            sheet.stated("Q_k", annex.glazingBar().value(), annex.glazingBar().clause());
            sheet.solve(AT_WORST_PLACE);
            return Standards.outcome(sheet.trace()).with(Problem.note("", TEXT.get("batten.planks")));
        }
        if (sized) {
            sheet.given("d", arguments.number("thickness"));
            sheet.given("b", arguments.number("width"));
        }
        annex.batten(sheet);
        Outcome outcome = Standards.outcome(sheet.trace());
        if (!sized) {
            return outcome;
        }
        return sheet.has("l_max") && span < sheet.value("l_max")
                ? outcome.with(Problem.note("", TEXT.get("batten.no-check", Quantity.of(sheet.value("l_max"), "m"))))
                : outcome.with(Problem.warning("", TEXT.get("batten.check")));
    }
}
