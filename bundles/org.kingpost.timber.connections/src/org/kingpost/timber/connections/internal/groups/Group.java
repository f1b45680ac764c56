package org.kingpost.timber.connections.internal.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Text;
import org.kingpost.timber.Verification.Condition;
import org.kingpost.timber.connections.Part;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Form;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.Loading;
import org.kingpost.timber.connections.internal.Texts;
import org.kingpost.timber.connections.internal.pins.Spacings;

/** The checks of a group's fasteners, and of its spacings. The forces are shared elastically, about the group's centroid. */
record Group(Given given, Loading loading, Means means, Piece member, Piece side) {
    private static final Messages TEXT = Messages.of(Group.class);
    private static final Clause STATICS = Texts.STATICS;
    private static final Clause ROWS = Texts.en("8.1.2");

    /** Adds the inputs for the other part and for the pattern, after the layout has been added. */
    static Form inputs(Form form) {
        String outside = "layout sides lap";
        return form.size("t", 0.5, 1000)
                .choice("side", "wood", "steel")
                .when(outside)
                .material("side-material")
                .when(outside)
                .size("h_s", 10, 4000)
                .optional()
                .when(outside)
                .number("angle", "°", 0, 90)
                .orElse("0")
                .when(outside)
                .size("a_3_s", 1, 1e5)
                .optional()
                .when(outside)
                .size("a_3", 1, 1e5)
                .size("e", 0, 2000)
                .orElse("0")
                .flag("reinforced")
                .number("clamping", "kN", 0.1, 1000)
                .optional();
    }

    /** The part that the member is joined to. */
    static Part other(Given given) {
        double t = given.number("t");
        return given.is("layout", "slotted") || given.is("side", "steel")
                ? Part.steel(t)
                : Part.of(given.material("side-material", t), t);
    }

    /** A group in a member that is this wide, less any slots. */
    static Group of(Given given, Loading loading, Means means, double width) {
        boolean slotted = given.is("layout", "slotted");
        int sides = given.is("layout", "lap") ? 1 : 2;
        Part other = other(given);
        double angle = other.isSteel() ? 0 : given.number("angle");
        if (angle > 0 && angle < 15) {
            throw new Refusal("angle", TEXT.get("group.flat"));
        }
        Pattern pattern = Pattern.of(given, angle);
        Piece member = new Piece(
                true,
                slotted ? 1 : 2,
                Part.of(given.grade(), width),
                given.number("h"),
                1,
                sides,
                0,
                pattern,
                given.number("a_3"));
        Piece side = new Piece(
                false,
                slotted ? 2 : 1,
                other,
                given.number("h_s", "h"),
                sides,
                1,
                angle,
                pattern.turned(angle),
                given.number("a_3_s", "a_3"));
        return new Group(given, loading, means, member, side);
    }

    Pattern pattern() {
        return member.pattern();
    }

    /** The pieces that are not steel. */
    List<Piece> wooden() {
        return Stream.of(member, side).filter(piece -> !piece.part().isSteel()).toList();
    }

    boolean turns() {
        return loading.has(Force.MOMENT)
                || loading.reverses(Force.MOMENT)
                || given.number("e") > 0 && loading.has(Force.SHEAR);
    }

    /** Adds all checks and limits that do not depend on the kind of fastener. */
    void design(Design design, boolean fullRows) {
        design.draw("elevation", draft -> GroupDrawing.elevation(this, draft));
        boolean turns = turns();
        if (!turns && pattern().circles() > 0) {
            throw new Refusal("pattern", TEXT.get("group.circles"));
        }
        if (pattern().circles() > 0) {
            design.borrow(given.basis(), "8.6(NA.10)");
        }
        if (turns && pattern().count() == 1) {
            throw new Refusal("columns", TEXT.get("group.hinge"));
        }
        List<Condition> conditions = new ArrayList<>();
        boolean reversed = Stream.of(Force.AXIAL, Force.SHEAR, Force.MOMENT).anyMatch(loading::reverses);
        Predicate<double[]> loaded =
                effects -> reversed || effects[0] != 0 || effects[1] != 0 || turns && effects[2] != 0;
        (turns() ? pattern().outermost() : List.of(new Point(0, 0)))
                .forEach(point -> conditions.add(fastener(point).when(loaded)));
        conditions.add(Condition.of(ROWS.equation("", "η = 0")).when(loaded.negate()));
        design.check("fasteners", Design.title("fasteners"), this::sheet, conditions);
        for (Piece piece : wooden()) {
            boolean sameRows = !piece.isMember() && piece.angle() == 0;
            if (piece.part().isTimber() && piece.pattern().columns() > 1 && !sameRows && !fullRows) {
                row(piece, design);
            }
            spacings(piece, design);
            if (piece.part().isTimber()) {
                new Timber(this, piece).design(design);
            } else {
                design.warn(TEXT.get("group.board"));
            }
        }
        if (given.flag("reinforced")) {
            design.warn(TEXT.get("group.reinforced"));
        }
        if (reversed) {
            design.warn(TEXT.get("group.reversed"));
        }
        if (given.is("layout", "lap")) {
            design.warn(TEXT.get("group.lap"));
        }
        stiffness(design);
    }

    private boolean isLowered() {
        return pattern().circles() > 1 && !given.flag("reinforced");
    }

    private Sheet sheet(Situation situation, LoadDuration duration) {
        Sheet sheet = enter(means.sheet(situation, duration));
        if (isLowered()) {
            sheet.stated("k_circ", 0.85, Texts.na("8.6 (NA.132)"));
        }
        return sheet;
    }

    /** Enters the group's geometry and the forces of opposite sign. */
    Sheet enter(Sheet sheet) {
        sheet.given("n", pattern().count());
        sheet.given("I_p", pattern().polarMoment());
        sheet.given("θ", side.angle());
        given.enter(sheet, "e");
        Stream.of(Force.AXIAL, Force.SHEAR, Force.MOMENT)
                .forEach(force -> sheet.given(force.key() + "_rev", loading.reversal(force)));
        return sheet;
    }

    /** The equations for N_ef, V_ef and M_ef: the sizes of the forces, raised where they alternate. */
    List<Equation> forces() {
        List<Equation> equations = new ArrayList<>();
        for (Force force : List.of(Force.AXIAL, Force.SHEAR, Force.MOMENT)) {
            boolean reversed = loading.reverses(force);
            String text = force.key() + "_ef = abs(" + force.symbol() + ")"
                    + (reversed ? " + 0.5 * " + force.key() + "_rev" : "");
            equations.add((reversed ? Texts.en("8.1.5").unconfirmed() : STATICS)
                    .equation("", text + (force == Force.MOMENT && given.number("e") > 0 ? " + V_ef * e" : "")));
        }
        return equations;
    }

    private List<Equation> share(Point point) {
        List<Equation> equations = forces();
        boolean turns = turns();
        if (turns) {
            equations.add(STATICS.equation("", "x_i = " + millimetres(point.x())));
            equations.add(STATICS.equation("", "y_i = " + millimetres(point.y())));
        }
        equations.add(STATICS.equation("", "F_x_d = N_ef / n" + (turns ? " + M_ef * y_i / I_p" : "")));
        equations.add(STATICS.equation("", "F_z_d = V_ef / n" + (turns ? " + M_ef * x_i / I_p" : "")));
        return equations;
    }

    private static String millimetres(double length) {
        return Numbers.format(1000 * length, 4, Locale.ROOT) + "[mm]";
    }

    /** At an oblique other part the force is taken to turn away from its grain, which is the worse of the two ways. */
    private Condition fastener(Point point) {
        List<Equation> equations = share(point);
        String own = "α_" + member.number();
        equations.add(STATICS.equation("", "F_v_d = sqrt(F_x_d^2 + F_z_d^2)"));
        equations.add(STATICS.equation("", own + " = atan(F_z_d / F_x_d)"));
        equations.add(STATICS.equation(
                "",
                "α_" + side.number() + " = "
                        + (side.angle() == 0
                                ? own
                                : side.angle() == 90 ? "90[°] - " + own : "min(90[°], θ + " + own + ")")));
        equations.addAll(means.capacity());
        equations.add(ROWS.equation("", "η = F_v_d / " + (isLowered() ? "(k_circ * F_i_Rd)" : "F_i_Rd")));
        return new Condition(effects -> true, equations);
    }

    /** The component along the grain, against the effective number of a row: 8.1.2(5). */
    private void row(Piece piece, Design design) {
        List<Equation> equations =
                share(new Point(pattern().farthest(Point::x), pattern().farthest(Point::y)));
        equations.add(ROWS.equation("8.1", "η = n_0 * " + piece.along("F_x_d", "F_z_d") + " / (n_ef * F_i_Rd)"));
        check(
                design,
                "row",
                piece,
                (situation, duration) -> {
                    Sheet sheet = enter(alongGrain(piece, situation, duration));
                    sheet.given("n_0", piece.pattern().columns());
                    sheet.given("a_1", piece.pattern().along());
                    means.row(sheet);
                    return sheet;
                },
                List.of(new Condition(effects -> true, equations)));
    }

    /** A sheet with the capacity for a force along a piece's grain. */
    Sheet alongGrain(Piece piece, Situation situation, LoadDuration duration) {
        Sheet sheet = means.sheet(situation, duration);
        sheet.given("α_" + piece.number(), 0);
        sheet.given("α_" + (3 - piece.number()), side.angle());
        sheet.solve(means.capacity());
        return sheet;
    }

    /** Adds a check of one piece. */
    void check(
            Design design,
            String id,
            Piece piece,
            BiFunction<Situation, LoadDuration, Sheet> start,
            List<Condition> conditions) {
        design.check(
                piece.isMember() ? id : id + "-side",
                Text.join(", ", Design.title(id), piece.name()),
                start,
                conditions);
    }

    /** The least and the greatest angle that the force on a fastener can make with a piece's grain. */
    private double[] angles(Piece piece) {
        if (turns()) {
            return new double[] {0, 90};
        }
        double[] own = loading.directions();
        double angle = piece.angle();
        if (angle == 90) {
            return new double[] {90 - own[1], 90 - own[0]};
        }
        return new double[] {Math.max(0, Math.max(angle - own[1], own[0] - angle)), Math.min(90, angle + own[1])};
    }

    /** An end counts as unloaded only if the joint is always pressed together. Both edges count as loaded by any oblique force. */
    private void spacings(Piece piece, Design design) {
        double[] angles = angles(piece);
        boolean pressed = !turns()
                && piece.angle() == 0
                && loading.most(Force.AXIAL) < -Loading.NONE
                && !loading.reverses(Force.AXIAL);
        DoubleFunction<Sheet> least = angle -> means.spacings(piece, angle);
        Pattern pattern = piece.pattern();
        List<Limit> limits = new ArrayList<>();
        if (pattern.columns() > 1 || pattern.circles() > 0) {
            limits.add(Spacings.limit(least, angles, "a_1", pattern.along(), "a_1_min"));
        }
        if (pattern.rows() > 1 && pattern.circles() == 0) {
            limits.add(Spacings.limit(least, angles, "a_2", pattern.across(), "a_2_min"));
        }
        limits.add(Spacings.limit(least, angles, "a_3", piece.end(), pressed ? "a_3_c_min" : "a_3_t_min"));
        limits.add(Spacings.limit(least, angles, "a_4", piece.edge(), angles[1] > 0 ? "a_4_t_min" : "a_4_c_min"));
        limits.forEach(limit -> design.add(limit.in(piece.name())));
    }

    private void stiffness(Design design) {
        Sheet sheet = enter(means.slip());
        sheet.given("n_s", means.planes());
        sheet.solve(STATICS.equation("", "K_sum_ser = n * n_s * K_ser"));
        sheet.solve(STATICS.equation("", "K_φ_ser = n_s * K_ser * I_p"));
        design.add(sheet.trace().leadingTo("K_d", "K_sum_ser", "K_φ_ser"));
    }
}
