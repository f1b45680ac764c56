package org.kingpost.actions.snow.internal.calculators;

import java.util.List;
import org.kingpost.actions.snow.internal.rules.Standards;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Calculator;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Key;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Table;

/** {@code snow-density}: the weight density of Annex E, and the load of a measured depth. */
public final class DensityCalculator implements Calculator {
    private static final Table DENSITIES = Table.beside(DensityCalculator.class, "densities.csv");
    private static final Clause CLAUSE = Standards.EN_1991_1_3.clause("Table E.1");
    private static final Equation LOAD = CLAUSE.equation("", "s = γ * d");

    @Override
    public List<Key> keys() {
        String[] kinds = DENSITIES.rows().stream().map(row -> row.text("kind")).toArray(String[]::new);
        return List.of(
                Key.choice("kind", kinds),
                Key.number("depth", "m").atLeast(0).atMost(20).optional());
    }

    @Override
    public Outcome calculate(Arguments arguments) {
        Table.Row row = DENSITIES.rows().stream()
                .filter(candidate -> candidate.text("kind").equals(arguments.text("kind")))
                .findFirst()
                .orElseThrow();
        Sheet sheet = new Sheet(Standards.SYMBOLS);
        if (row.has("least")) {
            sheet.stated("γ_min", row.number("least"), CLAUSE);
        }
        sheet.stated("γ", row.number("most"), CLAUSE);
        if (arguments.has("depth")) {
            sheet.given("d", arguments.number("depth"));
            sheet.solve(LOAD);
        }
        return Outcome.of(sheet.trace());
    }
}
