package org.kingpost.timber.connections.internal.rules;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.connections.internal.Basis;
import org.kingpost.timber.connections.internal.Corrosion;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Draft;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Form;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.Loading;
import org.kingpost.timber.connections.internal.Rule;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Texts;

/** A pair of punched metal plates at a member's end: EN 1995-1-1 8.8. */
public final class NailPlates extends Rule {
    private static final Messages TEXT = Messages.of(NailPlates.class);
    private static final Clause STRENGTH = Texts.en("8.8.4").secondary();
    private static final Clause ANCHORAGE = Texts.en("8.8.5.1").unconfirmed();
    private static final Clause STEEL = Texts.en("8.8.5.2").unconfirmed();
    private static final Clause HANDLING = Texts.en("9.2.1(8)").unconfirmed();
    private static final List<Equation> BY_ANGLE = List.of(
            STRENGTH.equation(
                    "8.44", "f_a_α_0_k = f_a_0_0_k + (k_a_1 * min(α_p, α_0) + k_a_2 * max(α_p - α_0, 0)) / 1[°]"),
            STRENGTH.equation(
                    "8.42",
                    "f_a_α_β_k = max(f_a_α_0_k - (f_a_α_0_k - f_a_90_90_k) * min(β_p, 45[°]) / 45[°], f_a_0_0_k - (f_a_0_0_k - f_a_90_90_k) * sin(max(α_p, β_p)))"));

    public NailPlates() {
        super(form(), Force.AXIAL, Force.SHEAR, Force.MOMENT);
    }

    private static Form form() {
        Form form = new Form()
                .member()
                .add(Key.text("approval"))
                .number("A_ef", "mm²", 100, 1e7)
                .size("h_ef", 10, 3000)
                .size("l", 10, 5000)
                .number("angle", "°", 0, 90)
                .orElse("0")
                .number("gamma", "°", 0, 90)
                .orElse("90")
                .number("span", "m", 0.5, 60)
                .flag("splice")
                .size("cover", 1, 4000)
                .optional()
                .number("f_a_0_0_k", "N/mm²", 0.1, 10)
                .number("f_a_90_90_k", "N/mm²", 0.1, 10)
                .number("k_a_1", "N/mm²", -0.1, 0.1)
                .number("k_a_2", "N/mm²", -0.1, 0.1)
                .number("alpha_0", "°", 0, 90);
        Stream.of("f_t_0", "f_c_0", "f_v_0", "f_t_90", "f_c_90", "f_v_90")
                .forEach(strength -> form.number(strength, "N/mm", 10, 2000));
        return form.number("gamma_0", "°", -45, 45).number("k_vs", "", -1, 3);
    }

    @Override
    protected void design(Given given, Loading loading, Design design) {
        design.draw("elevation", draft -> draw(given, draft));
        if (Sizes.isAbove(given.number("h_ef"), given.number("h"))) {
            throw new Refusal("h_ef", TEXT.get("nail-plate.deep"));
        }
        double angle = given.number("angle");
        double[] range = loading.directions();
        // The weakest direction that the force can take is held fixed, so that the check is convex.
        List<double[]> directions = IntStream.rangeClosed(0, 90)
                .mapToDouble(i -> range[0] + (range[1] - range[0]) * i / 90)
                .boxed()
                .flatMap(beta -> Stream.of(Math.abs(angle - beta), Math.min(angle + beta, 180 - angle - beta))
                        .map(alpha -> new double[] {alpha, beta}))
                .toList();
        design.check(
                "plate-anchorage",
                (situation, duration) -> anchorage(given, directions, situation, duration),
                ANCHORAGE.equation("8.45", "τ_F_d = sqrt(N_d^2 + V_d^2) / (2 * A_ef)"),
                ANCHORAGE.equation("8.46", "τ_M_d = abs(M_d) / (2 * W_p)"),
                ANCHORAGE.equation(
                        "8.52", "η = (τ_F_d / (k_mod * f_a_α_β_k / γ_M))^2 + (τ_M_d / (k_mod * f_a_0_0_k / γ_M))^2"));
        double least = loading.least(Force.AXIAL) * Math.cos(Math.toRadians(angle))
                - loading.largest(Force.SHEAR) * Math.sin(Math.toRadians(angle))
                - 4
                        * loading.largest(Force.MOMENT)
                        / given.number("l")
                        * Math.sin(Math.toRadians(given.number("gamma")));
        design.check(
                "plate-steel",
                (situation, duration) -> steel(given, least > 0, situation),
                STEEL.equation("", "F_M_d = 2 * abs(M_d) / (2 * l)"),
                STEEL.equation("8.53", "F_x_d = (abs(N_d) * cos(θ) + abs(V_d) * sin(θ)) / 2 + 2 * F_M_d * sin(γ)"),
                STEEL.equation("8.54", "F_z_d = (abs(N_d) * sin(θ) + abs(V_d) * cos(θ)) / 2 + 2 * F_M_d * cos(γ)"),
                STEEL.equation("8.55", "η = (F_x_d / (F_x_Rk / γ_M_s))^2 + (F_z_d / (F_z_Rk / γ_M_s))^2"));
        handling(given, design);
        Corrosion.PLATE.note(design, given.basis(), 0);
        Sheet depths = given.sheet("h", "h_ef");
        design.add(
                given.flag("splice")
                        ? Limit.least(depths, "h_ef", Texts.en("9.2.2").unconfirmed(), "", "max(40[mm], 2 / 3 * h)")
                        : Limit.least(depths, "h_ef", Texts.en("9.2.2").secondary(), "", "max(40[mm], h / 3)"));
        if (given.has("cover")) {
            design.add(Limit.least(given.sheet("h", "cover"), "cover", Texts.na("8.8.1(NA.7)"), "", "0.9 * h"));
        }
        design.warn(TEXT.get("nail-plate.unconfirmed", given.text("approval")));
    }

    private static Sheet anchorage(Given given, List<double[]> directions, Situation situation, LoadDuration duration) {
        Sheet sheet = given.enter(
                given.factors(situation, duration),
                "A_ef",
                "h_ef",
                "f_a_0_0_k",
                "f_a_90_90_k",
                "k_a_1",
                "k_a_2",
                "alpha_0");
        ToDoubleFunction<double[]> strength = sheet.function(BY_ANGLE, List.of("α_p", "β_p"));
        double[] weakest = Collections.min(directions, Comparator.comparingDouble(strength));
        sheet.given("α_p", weakest[0]);
        sheet.given("β_p", weakest[1]);
        sheet.solve(BY_ANGLE);
        sheet.solve(ANCHORAGE.equation("8.48", "W_p = A_ef * sqrt((A_ef / h_ef)^2 + h_ef^2) / 4"));
        return sheet;
    }

    /** The strength in tension counts only along a plate that is always pulled; else the lower of tension and compression does. */
    private static Sheet steel(Given given, boolean pulled, Situation situation) {
        Sheet sheet =
                given.sheet("l", "gamma", "gamma_0", "k_vs", "f_t_0", "f_c_0", "f_v_0", "f_t_90", "f_c_90", "f_v_90");
        sheet.given("θ", given.number("angle"));
        sheet.stated(
                "γ_M_s",
                Basis.isAccidental(situation) ? 1 : 1.25,
                given.basis().isGerman() ? Texts.na("Table NA.2") : Texts.en("2.4.1, Table 2.3"));
        sheet.solve(STEEL.equation(
                "8.56",
                "F_x_Rk = max(abs(" + (pulled ? "f_t_0" : "min(f_t_0, f_c_0)")
                        + " * l * sin(γ - γ_0 * sin(2 * γ))), f_v_0 * l * cos(γ))"));
        String raised = "1 + k_vs * sin(2 * γ)";
        sheet.solve(STEEL.equation(
                "8.57",
                "F_z_Rk = max(min(f_t_90, f_c_90) * l * cos(γ), " + (pulled ? "(" : "min(1, ") + raised
                        + ") * f_v_90 * l * sin(γ))"));
        return sheet;
    }

    /** The least force, short-term and in the weakest direction: DIN EN 1995-1-1/NA 8.8.1(NA.4). */
    private static void handling(Given given, Design design) {
        // By (8.42) no direction is weaker than both of these.
        List<double[]> extremes = List.of(new double[] {0, 0}, new double[] {90, 90});
        Sheet sheet = anchorage(given, extremes, Situation.FUNDAMENTAL, LoadDuration.SHORT);
        sheet.include(steel(given, false, Situation.FUNDAMENTAL).trace());
        sheet.given("L", given.number("span"));
        sheet.solve(HANDLING.equation("", "F_r_d = 1[kN] + 0.1[kN/m] * L"));
        design.check(
                "plate-handling",
                (situation, duration) -> sheet.copy(),
                Texts.na("8.8.1(NA.4)")
                        .equation(
                                "",
                                "η = F_r_d / (2 * min(A_ef * k_mod * f_a_α_β_k / γ_M, F_x_Rk / γ_M_s, F_z_Rk / γ_M_s))"));
    }

    /** The anchored area as a rectangle, and the joint line through its edge. */
    private static void draw(Given given, Draft draft) {
        double half = given.number("h") / 2;
        double depth = given.number("h_ef");
        double length = given.number("A_ef") / depth;
        double line = Math.toRadians(given.number("gamma") + given.number("angle"));
        double dx = given.number("l") / 2 * Math.cos(line);
        double dy = given.number("l") / 2 * Math.sin(line);
        draft.timber(0, -half, length + 2 * half, half);
        draft.marks()
                .rectangle(Ink.FAINT, 0.5, 0, -depth / 2, length, depth / 2)
                .line(Ink.ACCENT, 2, -dx, -dy, dx, dy)
                .label(Ink.PLAIN, length / 2, 0, Mark.Side.CENTRE, "A_ef");
        draft.measure("l", -dx, -dy, dx, dy, 12);
        draft.measure("h_ef", length, -depth / 2, length, depth / 2, -10);
        draft.measure("h", length + 2 * half, -half, length + 2 * half, half, -12);
    }
}
