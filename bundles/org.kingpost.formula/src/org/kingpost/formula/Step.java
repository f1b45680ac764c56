package org.kingpost.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One line of a calculation: a value that was given, taken from a table, or worked out.
 *
 * @param value in the program's units
 * @param clause where the value or the equation comes from; null for the engineer's input
 * @param equation null unless the value was worked out
 * @param inputs the values that the equation used, by symbol identifier
 * @param remark which case applied, or why; may be empty
 */
public record Step(
        Symbol symbol,
        double value,
        @Nullable Clause clause,
        @Nullable Equation equation,
        Map<String, Double> inputs,
        Text remark)
        implements Text {

    private static final int MOST_DIGITS = 15;
    private static final double TOLERANCE = 1.5e-3;

    public Quantity quantity() {
        return new Quantity(value, symbol.unit());
    }

    /** The value that the equation used for one of its symbols. */
    public Quantity input(Symbol used) {
        return new Quantity(inputs.get(used.id()), used.unit());
    }

    /**
     * The significant digits that the inputs are printed with, so that a pocket calculator finds the result from them
     * within 0.15 %. It takes more than four where nearly equal values are subtracted.
     */
    public int digits() {
        Equation by = equation;
        int digits = Numbers.DIGITS;
        while (by != null && digits < MOST_DIGITS && !follows(by, digits)) {
            digits++;
        }
        return digits;
    }

    private boolean follows(Equation by, int digits) {
        double again = Evaluation.of(
                        by.expression(),
                        used -> Evaluation.fixed(used.unit()
                                .toBase(Numbers.rounded(input(used).shown(), digits)
                                        .doubleValue())))
                .at(new double[0]);
        return Math.abs(symbol.unit().fromBase(again - value))
                <= TOLERANCE * Math.abs(quantity().shown()) + 1e-9;
    }

    /** The clause and the equation's number; empty for the engineer's input. */
    public Text source() {
        Clause from = clause;
        Equation by = equation;
        if (from == null) {
            return Text.EMPTY;
        }
        return by == null || by.label().isEmpty() ? from : Text.join("", from, " (", new Cited(by.label()), ")");
    }

    /** Symbol, formula, values and result on one line. */
    @Override
    public String in(Locale locale) {
        Set<String> sides = new LinkedHashSet<>(List.of(symbol.printed()));
        Equation by = equation;
        if (by != null) {
            int digits = digits();
            sides.add(by.formula(locale));
            sides.add(LinePrinter.print(
                    by.expression(), locale, used -> input(used).in(locale, digits)));
        }
        sides.add(quantity().in(locale));
        return String.join(" = ", sides);
    }
}
