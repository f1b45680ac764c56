package org.kingpost.actions.snow.internal.roof;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.kingpost.actions.Scene;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Linear;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.model.Shape;
import org.kingpost.actions.snow.internal.rules.Findings;
import org.kingpost.actions.snow.internal.rules.Ground;
import org.kingpost.actions.snow.internal.rules.SlopeSnow;
import org.kingpost.actions.snow.internal.rules.StepDrift;
import org.kingpost.actions.snow.model.SnowStep;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Text;

/** The snow that the neighbours of a roof cause on it: drifts at their walls, and what they keep from sliding off. */
final class Junctions {
    private static final Messages TEXT = Messages.of(Junctions.class);

    /** In m: two slopes whose feet differ by less form a valley. */
    private static final double LOW_STEP = 0.5;

    /** An entered peak that is no further below the measured one is its rounding. */
    private static final double ROUNDING = 0.98;

    private final Hull hull;
    private final Ground ground;
    private final Drifts drifts;
    private final List<SnowStep> entered;
    private final List<Problem> problems = new ArrayList<>();

    private Junctions(Shape shape, Hull hull, Ground ground, Drifts drifts) {
        this.hull = hull;
        this.ground = ground;
        this.drifts = drifts;
        entered = Scene.all(shape, SnowStep.class);
    }

    /** Adds that snow to a roof's drifts, and returns a warning for each junction that no rule covers. */
    static List<Problem> addTo(Drifts drifts, Shape shape, Hull hull, Ground ground, List<Neighbour> neighbours) {
        Junctions junctions = new Junctions(shape, hull, ground, drifts);
        List<Neighbour> around = neighbours.stream()
                .filter(neighbour -> !neighbour.hull().id().equals(hull.id()))
                .toList();
        for (Neighbour neighbour : around) {
            junctions.meet(
                    neighbour,
                    around.stream()
                            .map(Neighbour::hull)
                            .filter(other -> !other.open() && !other.equals(neighbour.hull()))
                            .toList());
        }
        return junctions.problems;
    }

    private void meet(Neighbour neighbour, List<Hull> others) {
        String id = neighbour.hull().id();
        boolean cut = neighbour.cuts(hull);
        if (cut) {
            warn(TEXT.get("junction.valleys", id));
        }
        for (Abutment step : Abutment.between(hull, neighbour, others)) {
            boolean gathers = step.gathers(hull);
            double limit = gathers ? StepDrift.SLIDES_ABOVE : Neighbour.KEEPS_SNOW;
            Optional<SnowStep> own = entered.stream()
                    .filter(stated -> Names.parse(Side.class, stated.getSide()) == step.side() && step.isAtEdge(hull))
                    .findFirst();
            boolean valley = gathers && step.upper().pitch() > 0 && step.highest() <= LOW_STEP;
            if (valley) {
                warn(TEXT.get("junction.gutter", id));
            }
            if (own.isPresent()) {
                compare(own.get(), step);
            } else if (Slope.steepest(hull) <= limit) {
                drift(step);
            } else if (!valley && !step.onAnother() && !(cut && neighbour.hull().height() <= hull.height())) {
                warn(TEXT.get(
                        "junction.steep",
                        id,
                        Quantity.of(limit, "°"),
                        Quantity.of(Slope.steepest(hull), "°"),
                        Quantity.of(step.highest(), "m")));
            }
        }
        hold(neighbour);
    }

    private StepDrift rule(Abutment step, boolean canopy, boolean alpine) {
        double depth = step.before(hull.plan()).most(step.distance()::at);
        return new StepDrift(step.highest(), depth, step.upper(), canopy, alpine);
    }

    private void drift(Abutment step) {
        Sheet sheet = ground.sheet();
        List<Problem> advice = new ArrayList<>(
                rule(step, false, false).workDownTo(step.lowest(), sheet, ground, RoofSnow.shorterSide(hull)));
        Drifts.pitched(hull).ifPresent(advice::add);
        String id = step.neighbour().hull().id();
        Text label = TEXT.get("zone.drift", id);
        Linear distance = step.distance();
        List<Linear> overGap = new ArrayList<>(step.ends());
        overGap.addAll(List.of(step.outside(), distance.times(-1)));
        drifts.blown().add(Drifts.wedge(label, distance, step.ends(), sheet));
        drifts.blown().add(new Heap(overGap, Linear.constant(sheet.value("s_2")), label));
        Polygon line = step.before(hull.plan())
                .where(distance)
                .where(Linear.constant(Neighbour.TOUCHING).minus(distance));
        if (!line.isEmpty()) {
            drifts.obstacles().add(new Obstacle(line, sheet.value("h")));
        }
        Point middle = step.before(hull.plan())
                .where(Linear.constant(sheet.value("l_s")).minus(distance))
                .centroid();
        Cut section = step.side().facesX() ? new Cut(true, middle.y()) : new Cut(false, middle.x());
        drifts.details()
                .add(new Detail(
                        hull.id(),
                        TEXT.get("junction.step", id, step.side().title()),
                        Findings.of(ground.addedTo(sheet), advice),
                        List.of(section)));
    }

    /** An entered step overrules the measured one, but not silently if it is lighter. */
    private void compare(SnowStep own, Abutment step) {
        Sheet measured = ground.sheet();
        try {
            rule(step, own.isCanopy(), own.isAlpine())
                    .workDownTo(step.lowest(), measured, ground, RoofSnow.shorterSide(hull));
        } catch (Refusal refusal) {
            throw refusal.orAt(own.getId());
        }
        double peak = drifts.details().stream()
                .filter(detail -> detail.element().equals(own.getId()))
                .mapToDouble(detail -> detail.outcome().trace().value("s_2"))
                .max()
                .orElseThrow();
        if (!ground.isExceptional() && peak < ROUNDING * measured.value("s_2")) {
            problems.add(Problem.warning(
                    own.getId(),
                    TEXT.get(
                            "junction.lighter",
                            Quantity.of(peak, "kN/m²"),
                            step.neighbour().hull().id(),
                            Quantity.of(measured.value("s_2"), "kN/m²"))));
        }
    }

    /** 5.3.3(2): what stands in a slope keeps the snow from sliding off, over its width. */
    private void hold(Neighbour neighbour) {
        String id = neighbour.hull().id();
        for (Slope slope : Slope.of(hull)) {
            List<Polygon> pieces =
                    slope.pitch() > Neighbour.KEEPS_SNOW ? neighbour.covering(hull, slope.face()) : List.of();
            if (pieces.isEmpty()) {
                continue;
            }
            boolean fallsAlongX = Neighbour.height(slope.face()).perX() != 0;
            Linear across = fallsAlongX ? new Linear(0, 0, 1) : new Linear(0, 1, 0);
            DoubleSummaryStatistics width = pieces.stream()
                    .flatMap(piece -> piece.corners().stream())
                    .mapToDouble(across::at)
                    .summaryStatistics();
            Sheet sheet = ground.sheet();
            sheet.given("α", slope.pitch());
            double load = SlopeSnow.load(sheet, ground, true, RoofSnow.shorterSide(hull));
            Polygon strip = slope.plan()
                    .where(across.minus(Linear.constant(width.getMin())))
                    .where(Linear.constant(width.getMax()).minus(across));
            drifts.lying().add(Heap.over(strip, load, TEXT.get("zone.held", id)));
            drifts.details()
                    .add(new Detail(
                            hull.id(),
                            TEXT.get("junction.held", id, slope.name()),
                            Findings.of(ground.addedTo(sheet), List.of()),
                            List.of(new Cut(fallsAlongX, (width.getMin() + width.getMax()) / 2))));
        }
    }

    private void warn(Text text) {
        problems.add(Problem.warning(hull.id(), text));
    }
}
