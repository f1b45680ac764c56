package org.kingpost.actions.snow.internal.roof;

import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Linear;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.snow.internal.rules.StepDrift;
import org.kingpost.drawing.Point;

/**
 * The stretch of a roof that lies at the foot of one wall of a neighbour, in the roof's own axes.
 *
 * @param outside the distance from that wall
 * @param gap between the walls of the two shapes
 * @param ends the stretch is where neither is negative
 * @param lowest the least height of the step along it; highest is the greatest
 * @param onAnother whether all of it stands on a third shape's roof, which lies over this one there
 */
record Abutment(
        Neighbour neighbour,
        StepDrift.UpperRoof upper,
        Linear outside,
        double gap,
        List<Linear> ends,
        double lowest,
        double highest,
        boolean onAnother) {
    /** In m: a wall that is farther away forms no step. */
    private static final double CLOSE = 1.5;

    /** In m: walls that meet over less only touch at a corner. */
    private static final double SHORTEST = 0.1;

    private static final int STATIONS = 200;

    /** The steps that the walls of a neighbour form with a roof, as far as they are not buried in one of the others. */
    static List<Abutment> between(Hull lower, Neighbour neighbour, List<Hull> others) {
        return Stream.of(Side.values())
                .flatMap(wall -> at(lower, neighbour, wall, others).stream())
                .toList();
    }

    private static Optional<Abutment> at(Hull lower, Neighbour neighbour, Side wall, List<Hull> others) {
        Hull higher = neighbour.hull();
        double length = wall.facesX() ? higher.length() : higher.width();
        Linear outside = neighbour.seenFrom(
                lower, wall.inwardFrom(Neighbour.walls(higher)).times(-1));
        Linear along = neighbour.seenFrom(lower, wall.facesX() ? new Linear(0, 0, 1) : new Linear(0, 1, 0));
        Polygon foot = Neighbour.walls(lower)
                .where(outside)
                .where(Linear.constant(CLOSE + Neighbour.TOUCHING).minus(outside))
                .where(along)
                .where(Linear.constant(length).minus(along));
        if (foot.area() < SHORTEST * Neighbour.TOUCHING / 2) {
            return Optional.empty();
        }
        StepDrift.UpperRoof upper = neighbour.above(wall);
        // A slope sheds its snow even onto a roof that is level with its eaves.
        double least = upper.pitch() > 0 ? -Neighbour.TOUCHING : Neighbour.TOUCHING;
        double from = foot.least(along::at);
        double pace = (foot.most(along::at) - from) / STATIONS;
        List<Face> above = higher.roof();
        List<Face> below = lower.roof();
        var heights = new DoubleSummaryStatistics();
        var stations = new IntSummaryStatistics();
        boolean onAnother = true;
        for (int i = 0; i <= STATIONS; i++) {
            Point top = onWall(higher, wall, from + i * pace);
            double level = heightAt(higher, above, top);
            double height = level - heightAt(lower, below, Neighbour.seenFrom(lower, higher, top));
            if (height > least && !isBuried(higher, top, level, others)) {
                onAnother = onAnother && isBuried(higher, top, level - height, others);
                heights.accept(Math.max(height, Neighbour.TOUCHING));
                stations.accept(i);
            }
        }
        if ((stations.getCount() - 2) * pace < SHORTEST) {
            return Optional.empty();
        }
        double overhang = wall.facesX() ? higher.gableOverhang() : higher.eavesOverhang();
        double start = stations.getMin() == 0 ? -overhang : from + (stations.getMin() - 1) * pace;
        double end = stations.getMax() == STATIONS ? length + overhang : from + (stations.getMax() + 1) * pace;
        List<Linear> ends = List.of(
                along.minus(Linear.constant(start)), Linear.constant(end).minus(along));
        double gap = Math.max(0, foot.least(outside::at));
        return Optional.of(
                new Abutment(neighbour, upper, outside, gap, ends, heights.getMin(), heights.getMax(), onAnother));
    }

    private static boolean isBuried(Hull owner, Point point, double level, List<Hull> others) {
        return others.stream().anyMatch(other -> buries(other, Neighbour.seenFrom(other, owner, point), level));
    }

    private static boolean buries(Hull hull, Point point, double level) {
        return Math.min(point.x(), hull.width() - point.x()) > Neighbour.TOUCHING
                && Math.min(point.y(), hull.length() - point.y()) > Neighbour.TOUCHING
                && heightAt(hull, hull.roof(), point) > level + Neighbour.TOUCHING;
    }

    private static Point onWall(Hull hull, Side wall, double along) {
        return switch (wall) {
            case LEFT -> new Point(0, along);
            case RIGHT -> new Point(hull.width(), along);
            case FRONT -> new Point(along, 0);
            case BACK -> new Point(along, hull.length());
        };
    }

    /** The height of a roof at the nearest point between its walls. */
    private static double heightAt(Hull hull, List<Face> roof, Point near) {
        Point point = new Point(
                Math.max(0, Math.min(hull.width(), near.x())), Math.max(0, Math.min(hull.length(), near.y())));
        DoubleStream heights = roof.stream()
                .filter(face -> Stream.of(Side.values())
                        .allMatch(side -> side.inwardFrom(face.parts().get(0)).at(point) > -1e-9))
                .mapToDouble(face -> Neighbour.height(face).at(point));
        // The boxes around the faces of a hipped roof overlap, and its lowest plane is the roof.
        return heights.min().orElse(hull.eaves());
    }

    /** The distance from where the drift starts: at the wall or, across a gap, over the roof's own wall. */
    Linear distance() {
        return outside.minus(Linear.constant(gap));
    }

    /** The part of a polygon in front of the stretch. */
    Polygon before(Polygon plan) {
        return plan.where(outside).where(ends.get(0)).where(ends.get(1));
    }

    /** Whether the roof falls toward the wall, close to it. */
    boolean gathers(Hull lower) {
        return lower.roof().stream().anyMatch(face -> {
            Linear height = Neighbour.height(face);
            Polygon near =
                    before(face.parts().get(0)).where(Linear.constant(SHORTEST).minus(distance()));
            return !near.isEmpty() && height.perX() * outside.perX() + height.perY() * outside.perY() > 1e-6;
        });
    }

    /** The side of the roof that looks most toward the wall. */
    Side side() {
        if (Math.abs(outside.perX()) >= Math.abs(outside.perY())) {
            return outside.perX() > 0 ? Side.LEFT : Side.RIGHT;
        }
        return outside.perY() > 0 ? Side.FRONT : Side.BACK;
    }

    /** Whether the neighbour reaches that side, and does not stand in the midst of the roof. */
    boolean isAtEdge(Hull lower) {
        Linear inward = side().inwardFrom(Neighbour.walls(lower));
        Hull higher = neighbour.hull();
        return Neighbour.walls(higher).least(corner -> inward.at(Neighbour.seenFrom(lower, higher, corner)))
                < Neighbour.TOUCHING;
    }
}
