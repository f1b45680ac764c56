package org.kingpost.actions.gravity.internal.de;

import java.util.List;
import org.kingpost.actions.gravity.Reduction;
import org.kingpost.actions.gravity.TabulatedLoad;
import org.kingpost.actions.gravity.Use;
import org.kingpost.actions.gravity.internal.Standards;
import org.kingpost.actions.gravity.internal.TabulatedImposedLoads;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Table;
import org.kingpost.formula.Unit;

/** DIN EN 1991-1-1/NA. */
public final class GermanImposedLoads extends TabulatedImposedLoads {
    private static final Messages TEXT = Messages.of(GermanImposedLoads.class);
    private static final Table BATTENS = Table.beside(GermanImposedLoads.class, "battens.csv");

    private static final Clause PARTITIONS = Standards.GERMAN_ANNEX.clause("6.3.1.2(8)");
    /** In kN/m: heavier walls along the joists need their own members. */
    private static final double HEAVIEST_ALONG_JOISTS = 3;
    /** In kN/m²: from this imposed load on, partitions need no allowance. */
    private static final double COVERS_PARTITIONS = 5;

    private static final Equation FOR_SUPPORTS =
            Standards.GERMAN_ANNEX.clause("Tab. 6.1DE").equation("", "q_red = q_tot - 0.5[kN/m²]");
    private static final Clause AREA =
            Standards.GERMAN_ANNEX.clause("6.3.1.2(10)").secondary();
    private static final Equation AREA_A_B_Z = AREA.equation("", "α_A = min(0.5 + 10[m²] / A, 1)");
    private static final Equation AREA_C_D_E = AREA.equation("", "α_A = min(0.7 + 10[m²] / A, 1)");
    private static final Equation BY_AREA = AREA.equation("", "q_red = α_A * q_tot");
    private static final Clause STOREYS =
            Standards.GERMAN_ANNEX.clause("6.3.1.2(11)").secondary();
    private static final List<Equation> BY_STOREYS =
            List.of(STOREYS.equation("", "α_n = 0.7 + 0.6 / n"), STOREYS.equation("", "q_red = α_n * q_tot"));

    private static final Equation INWARD =
            Standards.GERMAN_ANNEX.clause("6.4").equation("", "q_in = max(0.5 * q_out, 0.5[kN/m])");

    private static final Clause ROOFS = Standards.GERMAN_ANNEX.clause("6.3.4.2");
    /** In kN: twice on a batten, once on a glazing bar. */
    private static final double LIGHT_STEP = 0.5;

    private static final List<Equation> AT_QUARTER_POINTS = Standards.onSingleSpan(ROOFS);

    public GermanImposedLoads() {
        super(Standards.GERMAN_ANNEX, INWARD);
    }

    @Override
    public List<Problem> partitions(Sheet sheet, Use use, boolean acrossJoists) {
        enterPartitions(sheet, PARTITIONS);
        if (sheet.value("g_wall") > HEAVIEST_ALONG_JOISTS && !acrossJoists && !use.spreadsLoads()) {
            throw new Refusal(
                    "partitions", TEXT.get("partitions.along-joists", Quantity.of(HEAVIEST_ALONG_JOISTS, "kN/m")));
        }
        if (sheet.value("q_k") >= COVERS_PARTITIONS) {
            sheet.stated("q_wall", 0, PARTITIONS);
            sheet.remark(TEXT.get("partitions.covered", Quantity.of(COVERS_PARTITIONS, "kN/m²")));
        }
        return List.of();
    }

    @Override
    public List<Equation> reduction(Reduction reduction, Use use) {
        String id = use.id();
        return switch (reduction) {
            case SUPPORTS -> id.equals("a3") ? List.of(FOR_SUPPORTS) : List.of();
            case AREA -> {
                if (id.matches("[abz].*")) {
                    yield List.of(AREA_A_B_Z, BY_AREA);
                }
                yield id.matches("[cd].*|e1\\.1") ? List.of(AREA_C_D_E, BY_AREA) : List.of();
            }
            case STOREYS -> id.matches("[a-dz].*") ? BY_STOREYS : List.of();
        };
    }

    @Override
    public void batten(Sheet sheet) {
        sheet.stated("Q_k", LIGHT_STEP, ROOFS);
        sheet.remark(TEXT.get("batten.quarter-points"));
        sheet.solve(AT_QUARTER_POINTS);
        if (sheet.has("d")) {
            Unit mm = Unit.of("mm");
            BATTENS.rows().stream()
                    .filter(row -> sheet.value("d") >= mm.toBase(row.number("d"))
                            && sheet.value("b") >= mm.toBase(row.number("b")))
                    .mapToDouble(row -> row.number("l_max"))
                    .max()
                    .ifPresent(span -> sheet.stated("l_max", span, ROOFS));
        }
    }

    @Override
    public TabulatedLoad glazingBar() {
        return new TabulatedLoad(LIGHT_STEP, LIGHT_STEP, ROOFS);
    }
}
