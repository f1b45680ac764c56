package org.kingpost.timber.connections.internal.rules;

import java.util.List;
import java.util.stream.IntStream;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.materials.Material;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Form;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.Loading;
import org.kingpost.timber.connections.internal.Rule;
import org.kingpost.timber.connections.internal.Texts;

/** Oak pegs in shear: DIN EN 1995-1-1/NA NA.12.3. */
public final class Pegs extends Rule {
    private static final Messages TEXT = Messages.of(Pegs.class);
    private static final Clause CLAUSE = Texts.na("NA.12.3");

    public Pegs() {
        super(
                new Form()
                        .grade()
                        .size("d", 20, 30)
                        .size("t1", 10, 1000)
                        .size("t2", 10, 1000)
                        .count("planes", 2)
                        .count("n", 20)
                        .size("a_1", 1, 2000)
                        .optional()
                        .size("a_3", 1, 1e5)
                        .size("a_4", 1, 2000)
                        .material("side-grade"),
                Force.AXIAL,
                Force.SHEAR);
    }

    @Override
    protected void design(Given given, Loading loading, Design design) {
        int count = given.count("n");
        design.draw("elevation", draft -> {
            double end = given.number("a_3");
            double edge = given.number("a_4");
            double spacing = count > 1 ? given.number("a_1") : 0;
            draft.timber(-end, -edge, (count - 1) * spacing + 4 * edge, edge);
            IntStream.range(0, count).forEach(i -> draft.circle(Ink.PERMANENT, 0.7, i * spacing, 0, given.number("d")));
            draft.measure("a_3", -end, -edge, 0, -edge, -12);
            draft.measure("a_4", -end, 0, -end, edge, 12);
            if (count > 1) {
                draft.measure("a_1", 0, edge, spacing, edge, 12);
            }
        });
        for (Material timber : List.of(given.grade(), given.timber("side-grade"))) {
            if (timber.value("rho_k") < 0.35) {
                throw new Refusal("grade", TEXT.get("pegs.light", timber.name()));
            }
        }
        design.borrow(given.basis(), "NA.12.3");
        design.check(
                "pegs",
                (situation, duration) -> {
                    Sheet sheet = given.enter(given.factors(situation, duration), "d", "n");
                    sheet.given("t_1", given.number("t1"));
                    sheet.given("t_2", given.number("t2"));
                    sheet.given("n_s", given.count("planes"));
                    return sheet;
                },
                CLAUSE.equation("NA.165", "F_Rk = 9.5[N/mm²] * d^2 * min(1, t_1 / (2 * d), t_2 / (2 * d))"),
                Texts.STATICS.equation("", "F_v_d = sqrt(N_d^2 + V_d^2)"),
                CLAUSE.equation("", "η = F_v_d / (n * n_s * k_mod * F_Rk / γ_M)"));
        for (String size : count > 1 ? List.of("a_1", "a_3", "a_4") : List.of("a_3", "a_4")) {
            design.add(Limit.least(given.sheet("d", size), size, CLAUSE, "", "2 * d"));
        }
    }
}
