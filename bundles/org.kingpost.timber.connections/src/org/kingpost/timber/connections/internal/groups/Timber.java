package org.kingpost.timber.connections.internal.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.Verification.Condition;
import org.kingpost.timber.connections.internal.Basis;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Splitting;
import org.kingpost.timber.connections.internal.Texts;

/** The checks of one timber piece around a group: its net section, splitting, and shear between the fasteners. */
record Timber(Group group, Piece piece) {
    private static final Messages TEXT = Messages.of(Timber.class);
    private static final Clause STATICS = Texts.STATICS;
    private static final Clause SPLICE = Texts.na("NA.8.1.6");

    void design(Design design) {
        Pattern pattern = piece.pattern();
        double width = group.means().loss(piece) / piece.part().thickness();
        if (!Sizes.isAbove(piece.edge(), 0)
                || !Sizes.isBelow(pattern.rows() * width, piece.depth())
                || !Sizes.isBelow(width * pattern.holeMoment() / (Math.pow(piece.depth(), 3) / 12), 1)) {
            // The edge distance or the spacing fails; what is left of the section cannot be calculated.
            return;
        }
        if (piece.angle() == 0) {
            netSection(design);
        } else {
            design.warn(TEXT.get("timber.other-forces"));
        }
        boolean crosswise = piece.angle() < 90 && group.loading().has(Force.SHEAR)
                || piece.angle() > 0 && group.loading().has(Force.AXIAL);
        if (crosswise && !group.given().flag("reinforced")) {
            splitting(design);
        }
        if (group.turns()) {
            shear(design);
        }
    }

    private Sheet section(Situation situation, LoadDuration duration) {
        Sheet sheet = group.enter(group.given()
                .basis()
                .sheet(piece.material(), piece.part().thickness(), piece.depth(), situation, duration));
        sheet.given("n_p", piece.count());
        return sheet;
    }

    /** Whether the force enters from one side, so that the piece, or its outer layer, curls. */
    private boolean isOneSided() {
        return piece.faces() == 1 || group.given().is("layout", "slotted");
    }

    private void netSection(Design design) {
        boolean clamped = group.given().has("clamping");
        String bending = group.turns() ? " + M_ef / (n_p * W_net * f_m_y_d)" : "";
        List<Equation> pulled = group.forces();
        List<Equation> pressed = group.forces();
        pulled.add(Texts.en("5.2, 6.2.3")
                .equation(
                        "",
                        "η = max(N_d, 0) / (n_p * A_net * " + (isOneSided() ? "k_e * " : "") + "f_t_0_d)" + bending));
        pressed.add(Texts.en("5.2, 6.2.4").equation("", "η = max(-N_d, 0) / (n_p * A_net * f_c_0_d)" + bending));
        group.check(
                design,
                "net-section",
                piece,
                (situation, duration) -> {
                    Sheet sheet = section(situation, duration);
                    sheet.given("n_90", piece.pattern().rows());
                    sheet.given("A_hole", group.means().loss(piece));
                    sheet.given("I_hole", piece.pattern().holeMoment());
                    sheet.solve(STATICS.equation("", "A_net = b * h - n_90 * A_hole"));
                    sheet.solve(STATICS.equation("", "W_net = (b * h^3 / 12 - A_hole * I_hole) / (h / 2)"));
                    sheet.solve(SPLICE.equation("", group.means().clamps() || clamped ? "k_e = 2 / 3" : "k_e = 0.4"));
                    return sheet;
                },
                List.of(new Condition(effects -> true, pulled), new Condition(effects -> true, pressed)));
        if (clamped && isOneSided()) {
            clamping(design);
        }
    }

    private void clamping(Design design) {
        Given given = group.given();
        if (piece.pattern().columns() < 2) {
            throw new Refusal("clamping", TEXT.get("timber.clamping"));
        }
        int layers = given.is("layout", "lap") ? 1 : 2;
        group.check(
                design,
                "clamping",
                piece,
                (situation, duration) -> {
                    Sheet sheet = given.factors(situation, duration);
                    sheet.given("n_p", layers);
                    sheet.given("t", piece.part().thickness() / (given.is("layout", "slotted") ? 2 : 1));
                    sheet.given("n_0", piece.pattern().columns());
                    sheet.given("a_1", piece.pattern().along());
                    sheet.given("F_ax_Rk", given.number("clamping"));
                    return sheet;
                },
                List.of(Condition.of(
                        SPLICE.equation("NA.108", "F_t_d = max(N_d, 0) / n_p * t / (2 * n_0 * a_1)"),
                        SPLICE.equation("", "η = F_t_d / (k_mod * F_ax_Rk / γ_M)"))));
    }

    /** At a member's end all the force is shear on one side, which only the Eurocode's equation reflects; so the German one is added to it. */
    private void splitting(Design design) {
        Basis basis = group.given().basis();
        Pattern pattern = piece.pattern();
        double reach = piece.depth() - piece.edge();
        if (Splitting.isDeep(basis, reach, piece.depth())) {
            return;
        }
        List<Equation> force = group.forces();
        force.add(STATICS.equation("", "F_90_d = " + piece.along("V_ef", "N_ef") + " / n_p"));
        List<Condition> conditions = new ArrayList<>(List.of(Splitting.eurocode(force, "b", "")));
        // Equation (8.4) is for softwood alone.
        if (basis.isGerman()
                || !Set.of("softwood", "glulam").contains(piece.material().family())) {
            conditions.add(Splitting.german(force));
            design.borrow(basis, "8.1.4");
        }
        group.check(
                design,
                "splitting",
                piece,
                (situation, duration) -> {
                    Sheet sheet = group.enter(group.means().sheet(situation, duration));
                    basis.modification(sheet, "k_mod", piece.material(), duration);
                    sheet.given("n_p", piece.count());
                    sheet.given("b", piece.part().thickness());
                    sheet.given("h", piece.depth());
                    sheet.given("h_e", reach);
                    sheet.solve(group.means().splittingDepth(piece));
                    double spread =
                            pattern.along() <= piece.depth() / 2 ? (pattern.columns() - 1) * pattern.along() : 0;
                    Splitting.enter(
                            sheet,
                            piece.material(),
                            pattern.circles() > 0 ? 1 : pattern.rows(),
                            pattern.across(),
                            spread);
                    return sheet;
                },
                conditions);
    }

    /** The fasteners on one side of the centroid push one way under a moment, and the timber carries their sum across. */
    private void shear(Design design) {
        List<Equation> equations = group.forces();
        equations.add(
                STATICS.equation("", "V_j_d = (M_ef * S_x / I_p + " + piece.along("V_ef", "N_ef") + " / 2) / n_p"));
        equations.add(Texts.en("6.1.7").equation("6.13", "η = 1.5 * V_j_d / (k_cr * b * h * f_v_d)"));
        group.check(
                design,
                "joint-shear",
                piece,
                (situation, duration) -> {
                    Sheet sheet = section(situation, duration);
                    sheet.given(
                            "S_x",
                            piece.pattern().points().stream()
                                            .mapToDouble(point -> Math.abs(point.x()))
                                            .sum()
                                    / 2);
                    return sheet;
                },
                List.of(new Condition(effects -> true, equations)));
    }
}
