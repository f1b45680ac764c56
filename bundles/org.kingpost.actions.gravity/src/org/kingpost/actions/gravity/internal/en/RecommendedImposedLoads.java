package org.kingpost.actions.gravity.internal.en;

import java.util.List;
import java.util.Set;
import org.kingpost.actions.Category;
import org.kingpost.actions.gravity.Reduction;
import org.kingpost.actions.gravity.TabulatedLoad;
import org.kingpost.actions.gravity.Use;
import org.kingpost.actions.gravity.internal.Standards;
import org.kingpost.actions.gravity.internal.TabulatedImposedLoads;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Sheet;

/** The values that EN 1991-1-1 recommends. */
public final class RecommendedImposedLoads extends TabulatedImposedLoads {
    private static final Messages TEXT = Messages.of(RecommendedImposedLoads.class);

    private static final Clause PARTITIONS =
            Standards.EN_1991_1_1.clause("6.3.1.2(8)").secondary();

    /** The same for the categories A to D, which are all that are reduced. */
    private static final Equation PSI_0 = Standards.EN_1990.clause("Tab. A1.1").equation("", "ψ_0 = 0.7");

    private static final Clause AREA =
            Standards.EN_1991_1_1.clause("6.3.1.2(10)").secondary();
    private static final Equation AREA_A_B = AREA.equation("6.1", "α_A = min(5 / 7 * ψ_0 + 10[m²] / A, 1)");
    private static final Equation AREA_C_D = AREA.equation("6.1", "α_A = max(min(5 / 7 * ψ_0 + 10[m²] / A, 1), 0.6)");
    /** The factor is on the table's value; an allowance for partitions stays whole. */
    private static final Equation BY_AREA = AREA.equation("", "q_red = q_tot - (1 - α_A) * q_k");

    private static final Clause STOREYS =
            Standards.EN_1991_1_1.clause("6.3.1.2(11)").secondary();
    private static final List<Equation> BY_STOREYS = List.of(
            PSI_0,
            STOREYS.equation("6.2", "α_n = (2 + (n - 2) * ψ_0) / n"),
            STOREYS.equation("", "q_red = α_n * q_tot"));

    /** The standard gives no smaller load for the other direction. */
    private static final Equation INWARD = Standards.EN_1991_1_1.clause("6.4").equation("", "q_in = q_out");

    private static final Clause ROOFS = Standards.EN_1991_1_1.clause("6.3.4.2");
    private static final List<Equation> AT_WORST_PLACE = Standards.onSingleSpan(ROOFS);

    public RecommendedImposedLoads() {
        super(Standards.EN_1991_1_1, INWARD);
    }

    @Override
    public List<Problem> partitions(Sheet sheet, Use use, boolean acrossJoists) {
        enterPartitions(sheet, PARTITIONS);
        return acrossJoists ? List.of() : List.of(Problem.warning("", TEXT.get("partitions.spreading")));
    }

    @Override
    public List<Equation> reduction(Reduction reduction, Use use) {
        Category category = use.categories().get(0);
        if (reduction == Reduction.SUPPORTS
                || !Set.of(Category.A, Category.B, Category.C, Category.D).contains(category)) {
            return List.of();
        }
        boolean crowded = category == Category.C || category == Category.D;
        return reduction == Reduction.STOREYS ? BY_STOREYS : List.of(PSI_0, crowded ? AREA_C_D : AREA_A_B, BY_AREA);
    }

    @Override
    public void batten(Sheet sheet) {
        TabulatedLoad load = maintenance();
        sheet.stated("Q_k", load.value(), load.clause());
        sheet.solve(AT_WORST_PLACE);
    }

    @Override
    public TabulatedLoad glazingBar() {
        return maintenance();
    }

    private TabulatedLoad maintenance() {
        return uses().stream()
                .filter(use -> use.id().equals("h"))
                .findFirst()
                .flatMap(Use::concentrated)
                .orElseThrow();
    }
}
