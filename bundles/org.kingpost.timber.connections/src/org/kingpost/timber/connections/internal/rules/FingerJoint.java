package org.kingpost.timber.connections.internal.rules;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.connections.internal.Bond;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Draft;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Form;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Loading;
import org.kingpost.timber.connections.internal.Rule;
import org.kingpost.timber.connections.internal.Texts;

/** A large finger joint in glulam, straight or in a frame's corner: DIN EN 1995-1-1/NA NA.11.3. */
public final class FingerJoint extends Rule {
    private static final Messages TEXT = Messages.of(FingerJoint.class);
    private static final Clause CLAUSE = Texts.na("NA.11.3");
    private static final Clause NET = Texts.na("NA.11.3(NA.5)");
    private static final String AXIAL =
            "max(-N_d, 0) / (A_net * k_c * k_knot * f_c_0_d) + max(N_d, 0) / (A_net * k_knot * f_t_0_d)";

    public FingerJoint() {
        super(
                new Form()
                        .member()
                        .number("angle", "°", 0, 45)
                        .number("k_c", "", 0.01, 1)
                        .choice("inner", "bottom", "top")
                        .number("f_m_lfj_k", "N/mm²", 5, 60)
                        .optional(),
                Force.AXIAL,
                Force.MOMENT);
    }

    @Override
    protected void design(Given given, Loading loading, Design design) {
        design.draw("elevation", draft -> draw(given, draft));
        if (!given.grade().family().equals("glulam") || given.count("service-class") == 3) {
            throw new Refusal("grade", TEXT.get("finger.limits"));
        }
        design.borrow(given.basis(), "NA.11.3");
        design.note(Bond.conditions());
        if (given.number("angle") == 0) {
            design.check(
                    "finger-joint",
                    (situation, duration) -> given.enter(sheet(given, situation, duration), "f_m_lfj_k"),
                    Texts.na("NA.11.3(NA.7)")
                            .equation("", "η = " + AXIAL + " + abs(M_d) / (W_y * k_mod * f_m_lfj_k / γ_M)"));
            return;
        }
        design.check(
                "finger-joint",
                (situation, duration) -> sheet(given, situation, duration),
                CLAUSE.equation(
                        "NA.158", "η = f_c_0_d / f_c_α_d * (" + AXIAL + " + abs(M_d) / (W_net * k_knot * f_m_y_d))"));
        int sign = given.is("inner", "bottom") ? 1 : -1;
        // The tension that an opening moment causes at the inner corner, as an axial force.
        double opening = loading.extreme(Force.MOMENT, sign, LoadDuration.INSTANTANEOUS) * 6 / given.number("h");
        if (opening + loading.most(Force.AXIAL) > Loading.NONE) {
            // The greatest compression that can go with an open corner is held fixed, so that the check is convex.
            double compression = Math.max(0, Math.min(-loading.least(Force.AXIAL), opening));
            design.check(
                    "finger-joint-opening",
                    (situation, duration) -> {
                        Sheet sheet = sheet(given, situation, duration);
                        sheet.given("F_c_d", compression);
                        return sheet;
                    },
                    CLAUSE.equation(
                            "NA.159",
                            "η = f_c_0_d / f_c_α_d * (" + AXIAL.replace("max(-N_d, 0)", "F_c_d") + " + max("
                                    + (sign == 1 ? "" : "-") + "M_d, 0) / (W_net * k_knot * f_m_y_d)) / 0.2"));
        }
    }

    private static Sheet sheet(Given given, Situation situation, LoadDuration duration) {
        Sheet sheet = given.enter(given.section(situation, duration), "k_c");
        sheet.given("α", given.number("angle"));
        sheet.solve(StepJoint.INCLINED);
        sheet.solve(NET.equation("", "A_net = 0.8 * b * h"));
        sheet.solve(NET.equation("", "W_net = 0.8 * W_y"));
        sheet.stated("k_knot", given.grade().value("f_m_k") >= 28e3 ? 0.85 : 1, Texts.na("NA.11.3(NA.6)"));
        return sheet;
    }

    /** The joint stands upright through the origin, and the legs fall away toward the inner corner. */
    private static void draw(Given given, Draft draft) {
        double h = given.number("h");
        double angle = Math.toRadians(given.number("angle"));
        double half = h / 2 / Math.cos(angle);
        int down = given.is("inner", "bottom") ? 1 : -1;
        double x = 1.5 * h * Math.cos(angle);
        double y = -1.5 * h * Math.sin(angle);
        double dx = h / 2 * Math.sin(angle);
        double dy = h / 2 * Math.cos(angle);
        for (int side : new int[] {-1, 1}) {
            draft.outline(
                    0,
                    -half * down,
                    side * (x - dx),
                    (y - dy) * down,
                    side * (x + dx),
                    (y + dy) * down,
                    0,
                    half * down);
        }
        int teeth = 2 * (int) Math.max(4, Math.min(40, half / 0.012));
        draft.marks()
                .line(
                        Ink.PLAIN,
                        1,
                        IntStream.rangeClosed(0, teeth)
                                .mapToObj(i -> new double[] {i % 2 == 0 ? -0.025 : 0.025, half * (2.0 * i / teeth - 1)})
                                .flatMapToDouble(DoubleStream::of)
                                .toArray());
        draft.measure("h", x - dx, (y - dy) * down, x + dx, (y + dy) * down, -12 * down);
    }
}
