package org.kingpost.timber.connections.internal.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.connections.internal.Bond;
import org.kingpost.timber.connections.internal.Corrosion;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Draft;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Form;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.Loading;
import org.kingpost.timber.connections.internal.MetricThread;
import org.kingpost.timber.connections.internal.Rule;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Splitting;
import org.kingpost.timber.connections.internal.Texts;
import org.kingpost.timber.connections.internal.pins.Lateral;
import org.kingpost.timber.connections.internal.pins.Row;

/** Steel rods that are glued into a member's end or side: DIN EN 1995-1-1/NA NA.11.2. */
public final class GluedRods extends Rule {
    private static final Messages TEXT = Messages.of(GluedRods.class);
    private static final Clause LATERAL = Texts.na("NA.11.2.2");
    private static final Clause AXIAL = Texts.na("NA.11.2.3");
    private static final Equation SHEAR = Texts.STATICS.equation("", "F_v_d = sqrt(F_la_d^2 + F_y_d^2)");

    private static final Equation END =
            AXIAL.equation("", "A_net = max(min(n * 36 * d^2, b * h) - n * π / 4 * d^2, 1[mm²])");

    public GluedRods() {
        super(
                new Form()
                        .member()
                        .choice("rod", "threaded", "rebar")
                        .size("d", 6, 30)
                        .number("f_y", "N/mm²", 180, 1100)
                        .number("f_u", "N/mm²", 300, 1200)
                        .optional()
                        .size("l_ad", 20, 1000)
                        .number("angle", "°", 0, 90)
                        .orElse("0")
                        .count("rows", 20)
                        .count("columns", 20)
                        .size("a_2", 1, 2000)
                        .optional()
                        .size("a_3", 1, 1e5)
                        .optional()
                        .size("e", 0, 500)
                        .orElse("0")
                        .flag("even"),
                Force.PULL,
                Force.SLIDE,
                Force.SIDEWAYS);
    }

    @Override
    protected void design(Given given, Loading loading, Design design) {
        design.draw(given.number("angle") == 0 ? "end" : "plan", draft -> face(given, draft));
        design.draw("elevation", draft -> elevation(given, draft));
        if (given.count("service-class") == 3) {
            throw new Refusal("service-class", TEXT.get("rods.weather"));
        }
        boolean sheared = loading.has(Force.SLIDE) || loading.has(Force.SIDEWAYS);
        BiFunction<Situation, LoadDuration, Sheet> start =
                (situation, duration) -> sheet(given, sheared, situation, duration);
        design.borrow(given.basis(), "NA.11.2");
        design.check("rods", start, AXIAL.equation("NA.155", "η = abs(F_ax_d) / (n * F_ax_Rd)"));
        if (sheared) {
            design.check("fasteners", start, SHEAR, LATERAL.equation("", "η = F_v_d / F_la_Rd"));
            design.check(
                    "combined",
                    start,
                    SHEAR,
                    Texts.na("NA.11.2.4").equation("NA.157", "η = (F_v_d / F_la_Rd)^2 + (F_ax_d / (n * F_ax_Rd))^2"));
        }
        timber(given, loading, design);
        Optional<LoadDuration> longest = Stream.of(LoadDuration.values())
                .filter(duration -> loading.acts(Force.PULL, 1, duration))
                .findFirst();
        if (given.count("rows") * given.count("columns") > 1 && !given.flag("even") && longest.isPresent()) {
            design.add(ductility(given, longest.get()));
        }
        spacings(given, loading, design);
        design.note(Bond.conditions());
        Corrosion.BOLT.note(design, given.basis(), given.number("d"));
    }

    /** Rods that may be loaded unevenly must yield before the glue line fails, or the timber at their ends. */
    private static Limit ductility(Given given, LoadDuration duration) {
        Sheet sheet = given.section(Situation.FUNDAMENTAL, duration);
        sheet.include(sheet(given, false, Situation.FUNDAMENTAL, duration).trace());
        sheet.solve(END);
        sheet.solve(AXIAL.equation(
                "",
                "r_y = F_t_Rd / " + (pullsAlongGrain(given) ? "min(F_bond_Rd, A_net * f_t_0_d / n)" : "F_bond_Rd")));
        return Limit.most(sheet, "r_y", Texts.na("NA.11.2.3(NA.2)"), "", "1");
    }

    private static boolean pullsAlongGrain(Given given) {
        return given.number("angle") < 90;
    }

    private static Sheet sheet(Given given, boolean sheared, Situation situation, LoadDuration duration) {
        Sheet sheet = given.enter(given.factors(situation, duration), "d", "f_y", "l_ad");
        sheet.given("n", given.count("rows") * given.count("columns"));
        boolean threaded = given.is("rod", "threaded");
        if (threaded) {
            MetricThread.enter(sheet);
        } else {
            sheet.solve(Texts.STATICS.equation("", "A_s = π / 4 * d^2"));
        }
        Bond.enter(sheet);
        sheet.solve(AXIAL.equation("NA.155", "F_t_Rd = f_y * A_s / γ_M_s"));
        sheet.solve(AXIAL.equation("NA.155", "F_bond_Rd = π * d * l_ad * f_k1_d"));
        sheet.solve(AXIAL.equation("NA.155", "F_ax_Rd = min(F_t_Rd, F_bond_Rd)"));
        if (sheared) {
            lateral(given, threaded, sheet);
        }
        return sheet;
    }

    /** Johansen's modes for a rod whose head is free, loaded at e from the timber. The embedment strength is that across the grain. */
    private static void lateral(Given given, boolean threaded, Sheet sheet) {
        given.enter(sheet, "f_u", "e");
        sheet.given("ε", given.number("angle"));
        Lateral.across(sheet, given.grade());
        sheet.solve(LATERAL.equation("", "f_h_1_k = 1.25 * f_h_90_k * (0.1 + 0.9 * ε / 90[°])"));
        sheet.solve(Texts.na("NA.8.5.3(NA.5)").equation("", threaded ? "d_ef = (d + d_1) / 2" : "d_ef = d"));
        sheet.solve(Texts.en("8.5.1.1").equation("8.30", "M_y_Rk = 0.3 * f_u * d_ef^2.6 * 1[mm]^0.4"));
        Clause eccentric = Texts.na("NA.11.2.2(NA.7)");
        sheet.solve(eccentric.equation("", "F_Rk_a = f_h_1_k * d * (sqrt((l_ad + 2 * e)^2 + l_ad^2) - l_ad - 2 * e)"));
        sheet.solve(eccentric.equation("", "F_Rk_b = f_h_1_k * d * (sqrt(e^2 + 2 * M_y_Rk / (f_h_1_k * d)) - e)"));
        sheet.solve(Texts.en("2.4.3").equation("2.17", "F_v_Rd = k_mod * min(F_Rk_a, F_Rk_b) / γ_M"));
        boolean row = given.number("angle") > 0 && given.count("rows") > 1;
        if (row) {
            sheet.given("n_0", given.count("rows"));
            sheet.given("a_1", given.number("a_2"));
            Row.bolts(sheet);
        }
        sheet.solve(
                sheet.value("n") == 1
                        ? Texts.na("NA.8.5.3(NA.6)").equation("", "F_la_Rd = 0.5 * F_v_Rd")
                        : LATERAL.equation("", "F_la_Rd = n * " + (row ? "n_ef / n_0 * " : "") + "F_v_Rd"));
    }

    private static void timber(Given given, Loading loading, Design design) {
        double angle = given.number("angle");
        double reach = given.number("l_ad") * Math.sin(Math.toRadians(angle));
        if (Sizes.isAbove(reach, given.number("h"))) {
            throw new Refusal("l_ad", TEXT.get("rods.through"));
        }
        if (pullsAlongGrain(given)) {
            design.check(
                    "rod-end",
                    (situation, duration) -> {
                        Sheet sheet = given.enter(given.section(situation, duration), "d");
                        sheet.given("n", given.count("rows") * given.count("columns"));
                        return sheet;
                    },
                    END,
                    AXIAL.equation("", "η = max(F_ax_d, 0) / (A_net * f_t_0_d)"));
        }
        if (angle > 0 && !Splitting.isDeep(given.basis(), reach, given.number("h"))) {
            Splitting.requireBrief(
                    "l_ad", given.basis(), reach, given.number("h"), loading.acts(Force.PULL, 1, LoadDuration.MEDIUM));
            List<Equation> force = List.of(
                    AXIAL.equation("", "h_e = l_ad * sin(ε)"),
                    Texts.STATICS.equation("", "F_90_d = max(F_ax_d, 0) * sin(ε)"));
            design.check(
                    "splitting",
                    Design.title("splitting"),
                    (situation, duration) -> {
                        Sheet sheet = given.enter(given.factors(situation, duration), "b", "h", "l_ad");
                        sheet.given("ε", angle);
                        return sheet;
                    },
                    List.of(Splitting.eurocode(force, "b", "")));
        }
    }

    private static double spacing(Given given) {
        return given.count("rows") * given.count("columns") > 1 ? given.number("a_2") : 0;
    }

    private static void spacings(Given given, Loading loading, Design design) {
        boolean sheared = loading.has(Force.SLIDE) || loading.has(Force.SIDEWAYS);
        Clause table = Texts.na(sheared ? "Table NA.22" : "Table NA.23");
        double angle = given.number("angle");
        Sheet sheet = given.sheet("d", "l_ad");
        design.add(Bond.leastLength(sheet));
        if (sheet.given("a_2", spacing(given)) > 0) {
            design.add(Limit.least(sheet, "a_2", table, "", angle == 90 && !sheared ? "4 * d" : "5 * d"));
        }
        sheet.given("a_4_b", (given.number("b") - (given.count("columns") - 1) * spacing(given)) / 2);
        design.add(Limit.least(
                sheet,
                "a_4_b",
                table,
                "",
                loading.has(Force.SIDEWAYS) ? "4 * d" : sheared && angle > 0 ? "3 * d" : "2.5 * d"));
        if (angle == 0) {
            sheet.given("a_4", (given.number("h") - (given.count("rows") - 1) * spacing(given)) / 2);
            design.add(Limit.least(sheet, "a_4", table, "", loading.has(Force.SLIDE) ? "4 * d" : "2.5 * d"));
        } else {
            design.add(Limit.least(
                    given.enter(sheet, "a_3"), "a_3", table, "", sheared ? "max(7 * d, 80[mm])" : "2.5 * d"));
        }
    }

    /** The face that the rods enter. */
    private static void face(Given given, Draft draft) {
        boolean end = given.number("angle") == 0;
        double b = given.number("b");
        double spacing = spacing(given);
        int columns = given.count("columns");
        double side = (b - (columns - 1) * spacing) / 2;
        double spread = (given.count("rows") - 1) * spacing;
        double first = end ? (given.number("h") - spread) / 2 : given.number("a_3");
        draft.timber(0, 0, b, end ? given.number("h") : first + spread + b);
        IntStream.range(0, columns * given.count("rows"))
                .forEach(i -> draft.dot(
                        side + i % columns * spacing, first + Math.floorDiv(i, columns) * spacing, given.number("d")));
        draft.measure("a_4_b", 0, 0, side, 0, -12);
        draft.measure(end ? "a_4" : "a_3", b, 0, b, first, -12);
        if (given.count("rows") > 1) {
            draft.measure("a_2", b, first, b, first + spacing, -12);
        } else if (columns > 1) {
            draft.measure("a_2", side, first, side + spacing, first, 14);
        }
    }

    private static void elevation(Given given, Draft draft) {
        boolean end = given.number("angle") == 0;
        double h = given.number("h");
        double spread = (given.count("rows") - 1) * spacing(given);
        double dx = given.number("l_ad") * Math.cos(Math.toRadians(given.number("angle")));
        double dy = given.number("l_ad") * Math.sin(Math.toRadians(given.number("angle")));
        double x = end ? 0 : given.number("a_3");
        double y = end ? (h - spread) / 2 : 0;
        draft.timber(0, 0, x + dx + (end ? 0 : spread) + h / 2, h);
        for (int row = 0; row < given.count("rows"); row++) {
            double shift = row * spacing(given);
            draft.marks()
                    .line(
                            Ink.PLAIN,
                            3,
                            x + (end ? 0 : shift),
                            y + (end ? shift : 0),
                            x + dx + (end ? 0 : shift),
                            y + dy + (end ? shift : 0));
        }
        draft.measure("l_ad", x, y, x + dx, y + dy, -12);
        draft.measure("h", 0, 0, 0, h, 12);
    }
}
