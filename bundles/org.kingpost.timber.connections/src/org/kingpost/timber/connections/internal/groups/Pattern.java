package org.kingpost.timber.connections.internal.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Sizes;

/**
 * Where a group's fasteners stand, about their centroid, with x along the grain.
 *
 * @param columns the number in each row along the grain, at the spacing along; one for circles
 * @param rows their number, at the spacing across; for circles, the number of holes in one section
 * @param circles their number; zero for a grid
 */
record Pattern(List<Point> points, int columns, double along, int rows, double across, int circles) {
    private static final Messages TEXT = Messages.of(Pattern.class);

    /** A grid whose columns follow the grain of the other part, which lies at this angle, or circles. */
    static Pattern of(Given given, double angle) {
        if (given.is("pattern", "circles")) {
            return circles(given.arguments().numbers("radii"), given.arguments().numbers("counts"));
        }
        int columns = given.count("columns");
        int rows = given.count("rows");
        double along = columns > 1 ? given.number("a_1") : 0;
        double across = rows > 1 ? given.number("a_2") : 0;
        double lean = angle == 0 || angle == 90 ? 0 : 1 / Math.tan(Math.toRadians(angle));
        List<Point> points = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double y = (row - (rows - 1) / 2.0) * across;
            for (int column = 0; column < columns; column++) {
                points.add(new Point((column - (columns - 1) / 2.0) * along + lean * y, y));
            }
        }
        return new Pattern(points, columns, along, rows, across, 0);
    }

    private static Pattern circles(List<Double> radii, List<Double> counts) {
        if (radii.isEmpty()
                || radii.size() > 5
                || radii.size() != counts.size()
                || counts.stream().anyMatch(count -> count % 1 != 0)) {
            throw new Refusal("counts", TEXT.get("pattern.circles"));
        }
        List<Point> points = new ArrayList<>();
        for (int circle = 0; circle < radii.size(); circle++) {
            for (int i = 0; i < counts.get(circle); i++) {
                double turn = 2 * Math.PI * i / counts.get(circle);
                points.add(new Point(radii.get(circle) * Math.sin(turn), radii.get(circle) * Math.cos(turn)));
            }
        }
        double spacing = span(closest(points));
        return new Pattern(points, 1, spacing, 2 * radii.size(), spacing, radii.size());
    }

    /** The two points that lie closest together, as x, y, x, y. */
    static double[] closest(List<Point> points) {
        return IntStream.range(0, points.size())
                .boxed()
                .flatMap(i -> points.subList(0, i).stream().map(other -> new double[] {
                    other.x(), other.y(), points.get(i).x(), points.get(i).y()
                }))
                .reduce((best, pair) -> Sizes.isBelow(span(pair), span(best)) ? pair : best)
                .orElseThrow();
    }

    private static double span(double[] pair) {
        return Math.hypot(pair[2] - pair[0], pair[3] - pair[1]);
    }

    /** The same points, seen from a part whose grain lies at this angle. */
    Pattern turned(double angle) {
        if (angle == 0) {
            return this;
        }
        double sin = Math.sin(Math.toRadians(angle));
        double cos = angle == 90 ? 0 : Math.cos(Math.toRadians(angle));
        List<Point> seen = points.stream()
                .map(point -> new Point(point.x() * cos + point.y() * sin, point.y() * cos - point.x() * sin))
                .toList();
        return circles > 0
                ? new Pattern(seen, columns, along, rows, across, circles)
                : new Pattern(seen, rows, across / sin, columns, along * sin, 0);
    }

    int count() {
        return points.size();
    }

    double polarMoment() {
        return points.stream()
                .mapToDouble(point -> point.x() * point.x() + point.y() * point.y())
                .sum();
    }

    double farthest(ToDoubleFunction<Point> coordinate) {
        return points.stream().mapToDouble(coordinate).map(Math::abs).max().orElseThrow();
    }

    /** The distances |x| and |y| of those fasteners that no other passes in both; one of them carries the most. */
    List<Point> outermost() {
        List<Point> folded = points.stream()
                .map(point -> new Point(rounded(point.x()), rounded(point.y())))
                .distinct()
                .toList();
        return folded.stream()
                .filter(point -> folded.stream()
                        .noneMatch(other -> !other.equals(point) && other.x() >= point.x() && other.y() >= point.y()))
                .toList();
    }

    /** The sum of y² over the holes of one section. */
    double holeMoment() {
        if (circles == 0) {
            return across * across * rows * (rows * rows - 1) / 12;
        }
        return 2
                * points.stream()
                        .mapToDouble(point -> rounded(Math.hypot(point.x(), point.y())))
                        .distinct()
                        .map(radius -> radius * radius)
                        .sum();
    }

    private static double rounded(double distance) {
        return Math.round(Math.abs(distance) * 1e7) / 1e7;
    }
}
