package org.kingpost.actions.wind.internal.open;

import java.util.List;
import java.util.Locale;
import org.kingpost.actions.AreaLoad;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Linear;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.internal.cases.Chapter;
import org.kingpost.actions.wind.internal.cases.Exposure;
import org.kingpost.actions.wind.internal.display.ProfilePicture;
import org.kingpost.actions.wind.internal.forces.Friction;
import org.kingpost.actions.wind.internal.site.Climate;
import org.kingpost.actions.wind.internal.zones.FreeWall;
import org.kingpost.contributions.Brand;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Standard;

/** A signboard: EN 1991-1-4 7.4.3. */
public final class Board extends Upright {
    private static final Messages TEXT = Messages.of(Board.class);
    private static final Standard EN = WindAnnex.EN_1991_1_4;
    private static final Clause CLAUSE = EN.clause("7.4.3");
    private static final Equation REFERENCE_HEIGHT = CLAUSE.equation("", "z_e = z_g + h / 2");
    private static final List<Equation> FORCE = List.of(
            CLAUSE.equation("7.7", "c_f = 1.80"),
            CLAUSE.equation("", "A_ref = b * h"),
            CLAUSE.equation("", "w_net = c_f * q_p"),
            EN.clause("5.3").equation("5.3", "F_w = w_net * A_ref"),
            CLAUSE.equation("7.8", "e_F = 0.25 * b"),
            CLAUSE.equation("", "M_t = F_w * e_F"));

    private final Climate climate;
    private final double top;
    private final Sheet sheet = new Sheet(EN.symbols());
    private final Friction friction;

    private Board(Climate climate, String id, Placement placement, FreeWall size, Friction.Surface surface) {
        super(id, placement, size.length(), size.base(), size.top());
        this.climate = climate;
        this.top = size.top();
        sheet.given("b", size.length());
        sheet.given("h", size.height());
        sheet.given("z_g", size.base());
        sheet.given("q_p", climate.profile(top).applyAsDouble(sheet.solve(REFERENCE_HEIGHT)));
        sheet.solve(FORCE);
        friction = Friction.onBothSides(sheet, List.of(face()), surface);
    }

    /** A board that is wide and close to the ground is a free-standing wall: 7.4.3(3). */
    public static Exposure of(
            Climate climate,
            String id,
            Placement placement,
            double width,
            double height,
            double clearance,
            Friction.Surface surface) {
        FreeWall size = new FreeWall(width, height, clearance, 1, 0, 1);
        return clearance < height / 4 && width > height
                ? new LoneWall(climate, id, placement, size, surface)
                : new Board(climate, id, placement, size, surface);
    }

    @Override
    Friction friction() {
        return friction;
    }

    @Override
    List<AreaLoad> across(LoadCase loadCase, int sense, boolean atStart) {
        double width = sheet.value("b");
        Linear fromEdge = atStart ? new Linear(0, 1, 0) : new Linear(width, -1, 0);
        return QuarterPoint.loads(
                loadCase, List.of(face()), fromEdge, width, sense * sheet.value("w_net"), TEXT.get("board.title"));
    }

    @Override
    public List<Chapter> chapters() {
        Outcome outcome = Outcome.of(sheet.trace())
                .with(new Picture(TEXT.get("board.picture"), this::figure))
                .with(steadiness())
                .with(Problem.warning("", TEXT.get("board.flutter", Brand.name())));
        return List.of(
                ProfilePicture.chapter(climate, sheet.value("z_e"), top),
                new Chapter(TEXT.get("board.title"), outcome));
    }

    private Figure figure(Locale locale) {
        double width = sheet.value("b");
        double bottom = sheet.value("z_g");
        double middle = sheet.value("z_e");
        double at = width / 2 + sheet.value("e_F");
        double dot = 0.012 * Math.max(width, top);
        return Figure.builder()
                .line(Ink.FAINT, 1, -0.2 * width, 0, 1.2 * width, 0)
                .rectangle(Ink.PRESSURE, 0.2, 0, bottom, width, top)
                .dashed(Ink.FAINT, width / 2, 0, width / 2, top)
                .area(Ink.PRESSURE, 1, at - dot, middle, at, middle - dot, at + dot, middle, at, middle + dot)
                .label(
                        Ink.PLAIN,
                        width,
                        middle,
                        Mark.Side.RIGHT,
                        "F_w = " + Quantity.of(sheet.value("F_w"), "kN").in(locale) + "\ne_F = ±"
                                + Quantity.of(sheet.value("e_F"), "m").in(locale))
                .dimension(0, top, width, top, 10, Numbers.format(width, locale))
                .dimension(0, 0, 0, bottom, 10, bottom > 0 ? Numbers.format(bottom, locale) : "")
                .dimension(0, bottom, 0, top, 10, Numbers.format(top - bottom, locale))
                .build();
    }
}
