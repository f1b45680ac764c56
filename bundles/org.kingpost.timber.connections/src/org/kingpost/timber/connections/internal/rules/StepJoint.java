package org.kingpost.timber.connections.internal.rules;

import java.util.List;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.contributions.Arguments;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.materials.Material;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Draft;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Form;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.Loading;
import org.kingpost.timber.connections.internal.Rule;
import org.kingpost.timber.connections.internal.Texts;

/** A strut that is let into another member: DIN EN 1995-1-1/NA NA.12.1. */
public final class StepJoint extends Rule {
    /** The strength at the angle α, which large finger joints use too. */
    static final Equation INCLINED = Texts.na("NA.12.1")
            .equation(
                    "NA.163",
                    "f_c_α_d = f_c_0_d / sqrt((f_c_0_d / (2 * f_c_90_d) * sin(α)^2)^2 + (f_c_0_d / (2 * f_v_d) * sin(α) * cos(α))^2 + cos(α)^4)");

    private static final Messages TEXT = Messages.of(StepJoint.class);
    private static final Clause CLAUSE = Texts.na("NA.12.1");
    private static final Equation HANKINSON =
            Texts.en("6.2.2").equation("6.16", "f_c_α_d = f_c_0_d / (f_c_0_d / f_c_90_d * sin(α)^2 + cos(α)^2)");
    private static final Equation THRUST = Texts.STATICS.equation("", "F_c_d = max(-N_d, 0)");

    /** The depth is that of the notched member, so a detail, which belongs to the strut, does not take it from there. */
    public StepJoint() {
        super(
                new Form()
                        .grade()
                        .width()
                        .size("h", 10, 4000)
                        .ofJoined()
                        .size("b_m", 10, 3000)
                        .optional()
                        .ofJoined()
                        .size("t_v", 5, 1000)
                        .number("angle", "°", 10, 80)
                        .ofJoined()
                        .size("l_v", 10, 1e5)
                        .choice("form", "front", "heel")
                        .flag("both-sides")
                        .number("securing", "kN", 0.1, 1000)
                        .optional()
                        .material("carrier-grade"),
                Force.AXIAL);
    }

    /** A step joint takes only compression, so either sign is read as that. */
    @Override
    protected double typed(Arguments arguments, Force force) {
        return -Math.abs(super.typed(arguments, force));
    }

    @Override
    protected void design(Given given, Loading loading, Design design) {
        design.draw("elevation", draft -> draw(given, given.is("form", "front"), draft));
        boolean pulled = loading.acts(Force.AXIAL, 1);
        if (pulled && !given.has("securing")) {
            throw new Refusal("securing", TEXT.get("step.pulled", Quantity.of(loading.most(Force.AXIAL), "kN")));
        }
        Sheet sizes = given.sheet("h", "t_v");
        sizes.given("γ", given.number("angle"));
        String deepest = given.flag("both-sides") ? "h / 6" : "h * min(1 / 4, max(1 / 6, 2 / 3 - γ / 120[°]))";
        design.add(Limit.most(sizes, "t_v", CLAUSE, "NA.160", deepest).require("t_v", TEXT.get("step.shallower")));
        design.borrow(given.basis(), "NA.12.1");
        boolean front = given.is("form", "front");
        List<Material> faces = front
                ? Stream.of(given.timber("carrier-grade"), given.grade())
                        .distinct()
                        .toList()
                : List.of(given.timber("carrier-grade"));
        for (Material timber : faces) {
            String id = timber == faces.get(0) ? "step-face" : "step-face-strut";
            design.check(
                    id,
                    (situation, duration) -> sheet(given, timber, situation, duration),
                    THRUST,
                    Texts.STATICS.equation("", front ? "α = γ / 2" : "α = γ"),
                    given.basis().isGerman() ? INCLINED : HANKINSON,
                    Texts.STATICS.equation("", "A = b * t_v / cos(α)"),
                    CLAUSE.equation("NA.162", "σ_c_α_d = F_c_d " + (front ? "* cos(α) / A" : "/ A")),
                    CLAUSE.equation("NA.161", "η = σ_c_α_d / f_c_α_d"));
        }
        design.check(
                "step-shear",
                (situation, duration) -> sheet(given, faces.get(0), situation, duration),
                THRUST,
                CLAUSE.equation("", "τ_d = F_c_d * cos(γ) / (k_cr * b * min(l_v, 8 * t_v))"),
                CLAUSE.equation("", "η = τ_d / f_v_d"));
        if (pulled) {
            design.check(
                    "step-securing",
                    (situation, duration) -> {
                        Sheet sheet = given.factors(situation, duration);
                        sheet.given("F_Rk", given.number("securing"));
                        return sheet;
                    },
                    Texts.na("NA.12.1(NA.5)").equation("", "η = max(N_d, 0) / (k_mod * F_Rk / γ_M)"));
        }
        design.note(TEXT.get("step.secure"));
    }

    private static Sheet sheet(Given given, Material timber, Situation situation, LoadDuration duration) {
        Sheet sheet = given.enter(
                given.basis()
                        .sheet(
                                timber,
                                Math.min(given.number("b"), given.number("b_m", "b")),
                                given.number("h"),
                                situation,
                                duration),
                "t_v",
                "l_v");
        sheet.given("γ", given.number("angle"));
        return sheet;
    }

    /** The notch starts at the origin, and the strut rises to the right. Its depth is not known, and is drawn as h. */
    private static void draw(Given given, boolean front, Draft draft) {
        double h = given.number("h");
        double depth = given.number("t_v");
        double end = -given.number("l_v");
        double angle = Math.toRadians(given.number("angle"));
        double sin = Math.sin(angle);
        double cos = Math.cos(angle);
        double tip = depth * Math.tan(front ? angle / 2 : angle);
        double back = front ? h / sin : tip + depth / Math.tan(angle);
        double toe = front ? 0 : Math.min(0, back - h / sin);
        double right = back + h;
        double length = 1.2 * h + (back - toe) * cos;
        double lower = length - (back - toe) * cos;
        draft.outline(end, -h, right, -h, right, 0, back, 0, tip, -depth, 0, 0, end, 0);
        draft.marks()
                .area(
                        Ink.TIMBER,
                        0.15,
                        toe,
                        0,
                        0,
                        0,
                        tip,
                        -depth,
                        back,
                        0,
                        back + lower * cos,
                        lower * sin,
                        toe + length * cos,
                        length * sin);
        draft.marks().dashed(Ink.FAINT, end, -depth, tip, -depth);
        double x = (toe + length * cos + back + lower * cos) / 2;
        double y = (length + lower) * sin / 2;
        draft.force("N", x + h / 2 * cos, y + h / 2 * sin, x, y);
        draft.measure("t_v", end, -depth, end, 0, 12);
        draft.measure("l_v", end, 0, 0, 0, 12);
        draft.measure("h", right, -h, right, 0, -12);
    }
}
