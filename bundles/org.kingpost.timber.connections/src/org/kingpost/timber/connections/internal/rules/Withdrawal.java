package org.kingpost.timber.connections.internal.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.connections.Fastener.Type;
import org.kingpost.timber.connections.Fastening.Option;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Draft;
import org.kingpost.timber.connections.internal.FireCase;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Form;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.Loading;
import org.kingpost.timber.connections.internal.Rule;
import org.kingpost.timber.connections.internal.Texts;
import org.kingpost.timber.connections.internal.pins.Axial;
import org.kingpost.timber.connections.internal.pins.Depths;
import org.kingpost.timber.connections.internal.pins.Lateral;
import org.kingpost.timber.connections.internal.pins.Pin;
import org.kingpost.timber.connections.internal.pins.PinInputs;
import org.kingpost.timber.connections.internal.pins.PinSection;
import org.kingpost.timber.connections.internal.pins.Row;
import org.kingpost.timber.connections.internal.pins.Spacings;

/** Nails, staples, screws or bolts that are pulled along their axes, and may be sheared too. */
public final class Withdrawal extends Rule {
    private static final Messages TEXT = Messages.of(Withdrawal.class);
    private static final Clause DESIGN = Texts.en("2.4.3");
    private static final Equation SHEAR = Texts.STATICS.equation("", "F_v_d = sqrt(F_la_d^2 + F_y_d^2)");
    private static final Equation PULL = Texts.STATICS.equation("", "F_t_d = max(F_ax_d, 0)");

    public Withdrawal() {
        super(
                PinInputs.options(
                                PinInputs.fastener(new Form())
                                        .grade()
                                        .size("t1", 0.5, 3000)
                                        .size("t2", 10, 3000)
                                        .choice("plate", "none", "first")
                                        .material("material-1")
                                        .when("plate none")
                                        .material("material-2")
                                        .number("angle", "°", 30, 90)
                                        .orElse("90")
                                        .count("columns", 100)
                                        .count("rows", 100)
                                        .size("a_1", 1, 5000)
                                        .optional()
                                        .size("a_2", 1, 5000)
                                        .optional()
                                        .size("a_3", 1, 1e5)
                                        .size("a_4", 1, 5000),
                                false)
                        .flag("purlin-lap")
                        .when("type catalogue nail square-nail ringed-nail")
                        .flag("one-of-several"),
                Force.PULL,
                Force.SLIDE,
                Force.SIDEWAYS);
    }

    @Override
    protected void design(Given given, Loading loading, Design design) {
        // The shear force may act in any direction, so each part is taken across its grain.
        Pin pin = PinInputs.pin(
                given, PinInputs.part(given, 1).at(90), PinInputs.part(given, 2).at(90), 1);
        design.draw("section", draft -> PinSection.draw(pin, draft));
        design.draw("plan", draft -> plan(given, pin.fastener().d(), draft));
        boolean sheared = loading.has(Force.SLIDE) || loading.has(Force.SIDEWAYS);
        if (pin.type() != Type.SCREW && given.number("angle") < 90) {
            throw new Refusal("angle", TEXT.get("withdrawal.inclined"));
        }
        if (Axial.isWeak(pin)
                && loading.acts(Force.PULL, 1, LoadDuration.LONG)
                && !(pin.is(Option.PURLIN_LAP) && pin.basis().isGerman())) {
            throw new Refusal("type", TEXT.get("withdrawal.lasting"));
        }
        BiFunction<Situation, LoadDuration, Sheet> start =
                (situation, duration) -> sheet(given, pin, sheared, pin.sheet(situation, duration));
        design.check(
                "withdrawal",
                start,
                PULL,
                Texts.en(pin.type() == Type.SCREW ? "8.7.2" : pin.type().hasPoint() ? "8.3.2" : "8.5.2")
                        .equation("", "η = F_t_d / F_ax_Rd"));
        if (sheared) {
            pin.fastener().requireCore();
            design.check("fasteners", start, SHEAR, Texts.en("8.1.2").equation("", "η = F_v_d / F_la_Rd"));
            design.check("combined", start, PULL, SHEAR, interaction(pin));
        }
        start.apply(Situation.FUNDAMENTAL, LoadDuration.SHORT);
        limits(given, pin, sheared, design);
        if (pin.type() == Type.SCREW
                && !sheared
                && given.number("angle") == 90
                && pin.part(1).isTimber()) {
            design.add(FireCase.screws(
                    given.number("a_4"),
                    given.number("a_3"),
                    given.number("t2") - pin.sizes().value("t_pen")));
        }
        PinInputs.remind(pin, design);
        design.note(TEXT.get("withdrawal.splitting"));
    }

    private static Sheet sheet(Given given, Pin pin, boolean sheared, Sheet sheet) {
        Axial.enter(pin, sheet, given.number("angle"));
        if (sheet.value("F_ax_Rk") <= 0) {
            throw new Refusal("l", TEXT.get("withdrawal.short"));
        }
        int columns = given.count("columns");
        sheet.given("n", columns * given.count("rows"));
        sheet.solve(
                pin.type() == Type.SCREW
                        ? Texts.en("8.7.2").equation("8.41", "n_ax = n^0.9")
                        : Texts.STATICS.equation("", "n_ax = n"));
        sheet.solve(DESIGN.equation(
                "2.17",
                "F_ax_Rd = n_ax * "
                        + (sheet.has("F_t_Rk")
                                ? "min(k_mod * F_ax_Rk / γ_M, F_t_Rk / γ_M_s)"
                                : "k_mod * F_ax_Rk / γ_M")));
        if (sheared) {
            sheet.solve(Lateral.prepare(pin, sheet));
            if (columns > 1) {
                sheet.given("n_0", columns);
                given.enter(sheet, "a_1");
                Row.enter(pin, sheet);
            }
            boolean lone = sheet.value("n") == 1
                    && !pin.type().hasPoint()
                    && pin.basis().isGerman();
            sheet.solve(
                    lone
                            ? Texts.na("NA.8.5.3(NA.6)").equation("", "F_la_Rd = 0.5 * F_v_Rd")
                            : Texts.en("8.1.2")
                                    .equation(
                                            "8.1", "F_la_Rd = n * " + (columns > 1 ? "n_ef / n_0 * " : "") + "F_v_Rd"));
        }
        return sheet;
    }

    /** The standard gives bolts no interaction, so they take the straight one. */
    private static Equation interaction(Pin pin) {
        if (Axial.isSmooth(pin) && pin.is(Option.PURLIN_LAP) && pin.basis().isGerman()) {
            return Texts.na("8.3.3").equation("NA.130", "η = (F_t_d / F_ax_Rd)^1.5 + (F_v_d / F_la_Rd)^1.5");
        }
        return Axial.isSmooth(pin) || !pin.type().hasPoint()
                ? Texts.en("8.3.3").equation("8.27", "η = F_t_d / F_ax_Rd + F_v_d / F_la_Rd")
                : Texts.en(pin.type() == Type.SCREW ? "8.7.3" : "8.3.3")
                        .equation("8.28", "η = (F_t_d / F_ax_Rd)^2 + (F_v_d / F_la_Rd)^2");
    }

    private static void limits(Given given, Pin pin, boolean sheared, Design design) {
        List<String> sizes = Stream.of("a_1", "a_2", "a_3", "a_4")
                .filter(size -> !(size.equals("a_1") && given.count("columns") == 1
                        || size.equals("a_2") && given.count("rows") == 1))
                .toList();
        Sheet sheet = given.enter(pin.sizes(), sizes.toArray(String[]::new));
        if (pin.type() == Type.SCREW) {
            Map<String, Integer> diameters = Map.of("a_1", 7, "a_2", 5, "a_3", 10, "a_4", 4);
            sizes.forEach(size ->
                    design.add(Limit.least(sheet, size, Texts.en("Table 8.6"), "", diameters.get(size) + " * d")));
            design.add(Limit.least(sheet, "t_2", Texts.en("8.7.2(2)"), "", "12 * d"));
        }
        if (pin.type() != Type.SCREW || sheared) {
            double[] angles = {0, sheared ? 90 : 0};
            for (String size : sizes) {
                String bound = size + (size.compareTo("a_3") < 0 ? "" : sheared ? "_t" : "_c") + "_min";
                design.add(pin.wooden().stream()
                        .map(part -> Spacings.limit(
                                angle -> Spacings.of(pin, part, angle), angles, size, given.number(size), bound))
                        .max(Comparator.comparingDouble(Limit::bound))
                        .orElseThrow());
            }
        }
        Depths.of(pin).forEach(design::add);
        Depths.againstSplitting(pin, given.number("a_4")).forEach(design::add);
        Depths.leastNumber(pin, given.count("columns") * given.count("rows"), given.flag("one-of-several"))
                .ifPresent(design::add);
    }

    private static void plan(Given given, double d, Draft draft) {
        int columns = given.count("columns");
        int rows = given.count("rows");
        double along = columns > 1 ? given.number("a_1") : 0;
        double across = rows > 1 ? given.number("a_2") : 0;
        double end = given.number("a_3");
        double edge = given.number("a_4");
        double top = (rows - 1) * across;
        draft.timber(-end, -edge, (columns - 1) * along + 15 * d, top + edge);
        IntStream.range(0, rows * columns)
                .forEach(i -> draft.dot(i % columns * along, Math.floorDiv(i, columns) * across, d));
        draft.measure("a_3", -end, -edge, 0, -edge, -12);
        draft.measure("a_4", -end, -edge, -end, 0, 12);
        if (columns > 1) {
            draft.measure("a_1", 0, top + edge, along, top + edge, 12);
        }
        if (rows > 1) {
            draft.measure("a_2", -end, 0, -end, across, 12);
        }
    }
}
