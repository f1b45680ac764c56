package org.kingpost.timber.internal.builtup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Calculator;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Text;
import org.kingpost.timber.internal.DesignForces;
import org.kingpost.timber.internal.SectionKeys;

/** A beam of two or three parts joined by fasteners, with timber or concrete on top: EN 1995-1-1 9.1.3 and Annex B. */
public final class JointedBeamCalculator implements Calculator {
    private static final Messages TEXT = Messages.of(JointedBeamCalculator.class);
    private static final Equation TOP =
            Part.EN.clause("6.3.2").equation("", "η = σ_1 / (k_c_z * f_c_1_d) + σ_m_1 / f_m_1_d");
    private static final Equation BOTTOM =
            Part.EN.clause("6.2.3").equation("6.17", "η = σ_3 / f_t_3_d + σ_m_3 / f_m_3_d");
    private static final Equation SLAB = Part.EN.clause("B.3").equation("", "η = (σ_1 + σ_m_1) / f_cd");
    private static final Equation CRACKED = Part.EN.clause("B.3").equation("", "η = max(σ_m_1 - σ_1, 0) / f_ctd");

    /** At a flange's own neutral axis, or at its joint if it has none. */
    private static final Map<Integer, Equation[]> SHEAR = Map.of(1, shear("1"), 3, shear("3"));

    private static Equation[] shear(String part) {
        return new Equation[] {
            Part.MECHANICS.equation(
                    "",
                    "τ_# = 0.5 * E_# * ((h_# / 2 + γ_# * a_#)^2 - max(γ_# * a_# - h_# / 2, 0)^2) * V_z_d / EI_ef"
                            .replace("#", part)),
            Part.EN.clause("6.1.7").equation("6.13", "η = τ_# / (k_cr * f_v_#_d)".replace("#", part))
        };
    }

    @Override
    public List<Key> keys() {
        return States.keys(Stream.of(
                        Stream.of(
                                Key.text("grade"),
                                Stack.size("b"),
                                Stack.size("h"),
                                Key.text("grade_1").optional(),
                                Stack.size("b_1"),
                                Stack.size("h_1")),
                        Stack.jointKeys(1),
                        Stream.of(
                                Key.text("grade_3").optional(),
                                Stack.size("b_3").optional(),
                                Stack.size("h_3").optional()),
                        Stack.jointKeys(3),
                        Stream.of(
                                Key.number("E_cm", "N/mm²")
                                        .atLeast(10_000)
                                        .atMost(60_000)
                                        .optional(),
                                Key.number("f_cd", "N/mm²").above(0).atMost(100).optional(),
                                Key.number("f_ctd", "N/mm²").above(0).atMost(5).optional(),
                                DesignForces.length("l_c")))
                .flatMap(keys -> keys));
    }

    @Override
    public Optional<Text> describe(Key key) {
        return SectionKeys.describe(key);
    }

    @Override
    public Outcome calculate(Arguments arguments) {
        boolean concrete = arguments.has("E_cm");
        if (concrete && arguments.has("grade_1")) {
            throw new Refusal("grade_1", TEXT.get("jointed.either"));
        }
        if (!concrete && !arguments.has("l_c")) {
            throw new Refusal("l_c", TEXT.get("flange.length"));
        }
        List<Part> parts = new ArrayList<>(List.of(
                concrete
                        ? new Part(
                                1,
                                arguments.number("b_1"),
                                arguments.number("h_1"),
                                Optional.empty(),
                                arguments.number("E_cm"))
                        : flange(arguments, 1),
                Part.timber(2, arguments.number("b"), arguments.number("h"), arguments.text("grade"))));
        if (Stream.of("b_3", "h_3", "s_3", "grade_3").anyMatch(arguments::has)) {
            parts.add(flange(arguments, 3));
        }
        Stack stack = new Stack(parts, arguments, false);
        Outcome outcome = States.of(arguments, stack::sheet, (checks, sheet) -> {
                    if (concrete) {
                        sheet.given("f_cd", arguments.number("f_cd"));
                        sheet.given("f_ctd", arguments.number("f_ctd"));
                        checks.add("concrete", sheet, Stack.AXIAL.get(0), Stack.BENDING.get(0), SLAB);
                        checks.add("concrete-tension", sheet, Stack.AXIAL.get(0), Stack.BENDING.get(0), CRACKED);
                    } else {
                        parts.get(0).enterBuckling(sheet, arguments);
                        checks.add("top", sheet, Stack.AXIAL.get(0), Stack.BENDING.get(0), TOP);
                    }
                    stack.checkWeb(checks, sheet);
                    stack.flanges().stream()
                            .filter(part -> part.material().isPresent())
                            .forEach(part -> checkShear(checks, sheet, part, arguments));
                    if (parts.size() == 3) {
                        checks.add("bottom", sheet, Stack.AXIAL.get(2), Stack.BENDING.get(2), BOTTOM);
                    }
                    stack.flanges()
                            .forEach(part -> checks.add(
                                    "joint-" + part.number(), sheet, part.own(Stack.FORCE), part.own(Stack.FASTENER)));
                })
                .with(stack.picture());
        return concrete ? outcome.with(Problem.warning("", TEXT.get("jointed.concrete"))) : outcome;
    }

    /** Annex B checks the web alone, but a deep or a narrow flange is sheared more. */
    private static void checkShear(States.Checks checks, Sheet sheet, Part flange, Arguments arguments) {
        Sheet own = sheet.copy();
        own.include(flange.section(arguments)
                .sheet(Situation.FUNDAMENTAL, LoadDuration.PERMANENT)
                .trace()
                .leadingTo("k_cr"));
        checks.add("shear-" + flange.number(), own, Objects.requireNonNull(SHEAR.get(flange.number())));
    }

    private static Part flange(Arguments arguments, int number) {
        String grade = arguments.text(arguments.has("grade_" + number) ? "grade_" + number : "grade");
        return Part.timber(number, arguments.number("b_" + number), arguments.number("h_" + number), grade);
    }
}
