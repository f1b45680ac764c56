package org.kingpost.timber.connections.internal.rules;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.connections.internal.Basis;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Draft;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Form;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Loading;
import org.kingpost.timber.connections.internal.Rule;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Splitting;
import org.kingpost.timber.connections.internal.Texts;

/** A member that a connection loads across its grain, plain or reinforced. */
public final class CrossJoint extends Rule {
    private static final Messages TEXT = Messages.of(CrossJoint.class);
    private static final String PINS = "fasteners nails nailed-plate dowels rods";

    public CrossJoint() {
        super(
                CrossReinforcement.inputs(new Form()
                        .member()
                        .add(Key.choice(
                                "fasteners", "nails", "nailed-plate", "dowels", "connectors", "rods", "nail-plates"))
                        .choice("faces", "both", "one")
                        .size("d", 1, 30)
                        .when(PINS)
                        .size("t_pen", 5, 3000)
                        .when("fasteners nails nailed-plate dowels nail-plates")
                        .size("w_pl", 20, 3000)
                        .when("fasteners nail-plates")
                        .choice("edge", "bottom", "top")
                        .size("h_e", 5, 4000)
                        .count("rows", 50)
                        .size("a_2", 1, 2000)
                        .optional()
                        .count("columns", 50)
                        .size("a_1", 1, 2000)
                        .optional()
                        .count("groups", 100)
                        .size("l_g", 0, 1e5)
                        .optional()
                        .number("share", "", 0.5, 1)
                        .orElse("1")),
                Force.LOAD);
    }

    @Override
    protected void design(Given given, Loading loading, Design design) {
        design.draw("elevation", draft -> draw(given, draft));
        double h = given.number("h");
        double reach = given.number("h_e");
        double nearest = reach - (given.count("rows") - 1) * spacing(given, "rows", "a_2");
        if (!Sizes.isBelow(reach, h) || !Sizes.isAbove(nearest, 0)) {
            throw new Refusal("h_e", TEXT.get("cross.outside"));
        }
        int sign = given.is("edge", "bottom") ? 1 : -1;
        if (given.is("reinforcement", "none")) {
            plain(given, loading, "splitting", sign, reach, design);
        } else {
            CrossReinforcement.design(given, force(sign), design);
        }
        if (loading.acts(Force.LOAD, -sign)) {
            // A rod enters at the loaded edge, so that it presses on the other.
            plain(given, loading, "splitting-reversed", -sign, given.is("fasteners", "rods") ? h : h - nearest, design);
        }
        design.note(TEXT.get("cross.fasteners"));
    }

    private static double spacing(Given given, String count, String size) {
        return given.count(count) > 1 ? given.number(size) : 0;
    }

    private static Equation force(int sign) {
        return Texts.STATICS.equation("", "F_90_d = " + toward(sign));
    }

    /** The force, as far as it acts toward one edge. */
    private static String toward(int sign) {
        return sign == 1 ? "max(F_d, 0)" : "max(-F_d, 0)";
    }

    private static void plain(Given given, Loading loading, String id, int sign, double reach, Design design) {
        Basis basis = given.basis();
        BiFunction<Situation, LoadDuration, Sheet> start = (situation, duration) -> {
            Sheet sheet = given.enter(given.factors(situation, duration), "b", "h");
            sheet.given("h_e", reach);
            return sheet;
        };
        if (Splitting.isDeep(basis, reach, given.number("h"))) {
            design.check(id, start, Texts.na("8.1.4(NA.6)").equation("", "η = 0"));
            design.note(TEXT.get("cross.deep"));
            return;
        }
        Splitting.requireBrief(
                "h_e", basis, reach, given.number("h"), loading.acts(Force.LOAD, sign, LoadDuration.MEDIUM));
        boolean plates = given.is("fasteners", "nail-plates");
        if (basis.isGerman() && !plates) {
            design.check(
                    id,
                    Design.title(id),
                    start.andThen(sheet -> german(given, sheet)),
                    List.of(Splitting.german(List.of(force(sign)))));
            return;
        }
        if (!Set.of("softwood", "glulam").contains(given.grade().family())) {
            throw new Refusal("grade", TEXT.get("cross.softwood"));
        }
        List<Equation> shear = List.of(Texts.en("8.1.4").equation("8.3", "F_90_d = k_share * " + toward(sign)));
        design.check(
                id,
                Design.title(id),
                start.andThen(sheet -> {
                    sheet.given("k_share", given.number("share"));
                    return plates ? given.enter(sheet, "w_pl", "t_pen") : sheet;
                }),
                List.of(Splitting.eurocode(
                        shear,
                        plates && basis.isGerman() ? "min(b, 2 * t_pen + 20[mm])" : "b",
                        plates ? "max((w_pl / 100[mm])^0.35, 1)" : "")));
    }

    private static Sheet german(Given given, Sheet sheet) {
        int faces = given.is("faces", "both") ? 2 : 1;
        String kind = given.text("fasteners");
        String depth =
                switch (kind) {
                    case "connectors" -> 50 * faces + "[mm]";
                    case "rods" -> "6 * d";
                    default ->
                        faces + " * t_pen, "
                                + faces
                                        * Map.of("nails", 12, "nailed-plate", 15, "dowels", 6)
                                                .get(kind) + " * d";
                };
        Stream.of("d", "t_pen").filter(depth::contains).forEach(key -> given.enter(sheet, key));
        sheet.solve(Texts.na(faces == 2 ? "8.1.4(NA.8)" : "8.1.4(NA.9)").equation("", "t_ef = min(b, " + depth + ")"));
        double h = given.number("h");
        double along = spacing(given, "columns", "a_1");
        if (Sizes.isAbove(along, h / 2)) {
            throw new Refusal("a_1", TEXT.get("cross.apart"));
        }
        Splitting.enter(
                sheet,
                given.grade(),
                given.count("rows"),
                spacing(given, "rows", "a_2"),
                (given.count("columns") - 1) * along);
        if (given.count("groups") > 1 && Sizes.isBelow(given.number("l_g"), 2 * h)) {
            if (Sizes.isBelow(given.number("l_g"), h / 2)) {
                throw new Refusal("l_g", TEXT.get("cross.close"));
            }
            sheet.given("l_gap", given.number("l_g"));
            sheet.solve(Texts.na("8.1.4").equation("NA.107", "k_g = l_gap / (4 * h) + 0.5"));
            if (given.count("groups") > 2) {
                sheet.stated("k_half", 0.5, Texts.na("8.1.4(NA.13)"));
            }
        }
        return sheet;
    }

    private static void draw(Given given, Draft draft) {
        double h = given.number("h");
        int up = given.is("edge", "bottom") ? 1 : -1;
        double reach = up * given.number("h_e");
        int columns = given.count("columns");
        double along = spacing(given, "columns", "a_1");
        double half = (columns - 1) * along / 2;
        double end = half + h;
        draft.timber(-end, 0, end, up * h);
        CrossReinforcement.draw(given, draft, half + h / 6, reach);
        for (int i = 0; i < columns * given.count("rows"); i++) {
            draft.dot(
                    i % columns * along - half,
                    reach - up * Math.floorDiv(i, columns) * spacing(given, "rows", "a_2"),
                    given.has("d") ? given.number("d") : h / 25);
        }
        draft.marks().dashed(Ink.FAINT, -end, reach, end, reach);
        draft.marks().arrow(Ink.ACCENT, 0, 0, 0, -up * h / 3);
        draft.measure("h_e", -end, 0, -end, reach, 12 * up);
        draft.measure("h", end, 0, end, up * h, -12 * up);
        if (columns > 1) {
            draft.measure("a_r", -half, up * h, half, up * h, 12 * up);
        }
    }
}
