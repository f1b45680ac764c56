package org.kingpost.timber.connections.internal.groups;

import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Texts;

/** A block or a plug that a steel plate's fasteners tear out of a member's end: EN 1995-1-1 Annex A. */
record BlockShear(Group group, Pins pins) {
    private static final Clause CLAUSE = Texts.en("Annex A");

    void design(Design design) {
        Pattern pattern = group.pattern();
        boolean apart = (pattern.columns() == 1 || Sizes.isAbove(pattern.along(), pins.hole()))
                && (pattern.rows() == 1 || Sizes.isAbove(pattern.across(), pins.hole()))
                && Sizes.isAbove(group.member().end(), pins.hole());
        if (pattern.circles() == 0 && apart && group.loading().acts(Force.AXIAL, 1)) {
            design.check("block-shear", this::sheet, CLAUSE.equation("", "η = max(N_d, 0) / (k_mod * F_bs_Rk / γ_M)"));
        }
    }

    private Sheet sheet(Situation situation, LoadDuration duration) {
        Piece member = group.member();
        Pattern pattern = member.pattern();
        Sheet sheet = group.given().section(situation, duration);
        sheet.include(group.alongGrain(member, situation, duration).trace());
        sheet.given("n_0", pattern.columns());
        sheet.given("n_90", pattern.rows());
        sheet.given("a_1", pattern.along());
        sheet.given("a_2", pattern.across());
        sheet.given("a_3", member.end());
        sheet.given("d_0", pins.hole());
        solve(sheet, "A.4", "L_net_v = 2 * ((n_0 - 1) * (a_1 - d_0) + a_3 - d_0 / 2)");
        solve(sheet, "A.5", "L_net_t = (n_90 - 1) * (a_2 - d_0)");
        if (pins.plates() == 0 && pins.pin().fastening().planes() == 2) {
            solve(sheet, "A.2", "A_net_t = L_net_t * b");
            solve(sheet, "A.3", "A_net_v = k_cr * L_net_v * b");
        } else {
            plugs(sheet);
        }
        solve(sheet, "A.1", "F_bs_Rk = max(1.5 * A_net_t * f_t_0_k, 0.7 * A_net_v * f_v_k)");
        return sheet;
    }

    /** The least depth of all modes is taken, whichever governs the fastener. */
    private void plugs(Sheet sheet) {
        int faces = group.member().faces();
        solve(
                sheet,
                "",
                "t = "
                        + (pins.plates() > 0
                                ? "t_1"
                                : pins.pin().type().hasPoint() ? "min(t_pen, b / " + faces + ")" : "b"));
        String bent = "M_y_Rk / (f_h_" + group.member().number() + "_k * d";
        if (pins.plates() == 0 && sheet.value("k_t") < 1) {
            solve(sheet, "A.6", "t_ef = min(0.4 * t, 1.4 * sqrt(" + bent + ")))");
        } else {
            solve(sheet, "A.7", "t_ef = min(2 * sqrt(" + bent + ")), t * (sqrt(2 + " + bent + " * t^2)) - 1))");
        }
        String inner = pins.plates() > 1 ? " + " + (pins.plates() - 1) + " * t_2 * " : "";
        solve(sheet, "A.2", "A_net_t = " + faces + " * L_net_t * t" + (inner.isEmpty() ? "" : inner + "L_net_t"));
        solve(
                sheet,
                "A.3",
                "A_net_v = k_cr * (" + faces + " * min(L_net_v * t, L_net_v / 2 * (L_net_t + 2 * t_ef))"
                        + (inner.isEmpty() ? "" : inner + "L_net_v") + ")");
    }

    private static void solve(Sheet sheet, String label, String text) {
        sheet.solve(CLAUSE.equation(label, text));
    }
}
