package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.kingpost.actions.LineLoad;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Linear;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Bay;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Text;

/** A face with the bays that lie in it. */
final class Surface {
    private static final Messages TEXT = Messages.of(Surface.class);

    /** A smaller area, in m², is rounding. */
    private static final double NO_AREA = 1e-7;

    private record Piece(String position, Polygon area, List<Linear> sides, double[] box, List<LeverRule> rules) {}

    private final Face face;
    private final List<Piece> pieces = new ArrayList<>();

    /** By member, the true area that it carries. */
    private final Map<String, Double> areas = new LinkedHashMap<>();

    /** With the {@linkplain #baysIn bays that may lie in it}. */
    Surface(Face face, List<Bay> bays) {
        this.face = face;
        for (Bay bay : bays) {
            String member = bay.shares().get(0).member();
            add(bay, member.substring(0, member.lastIndexOf('.')));
        }
    }

    /** The bays that lie in a face's plane, and near it. */
    static List<Bay> baysIn(Face face, List<Bay> all) {
        List<double[]> parts = face.parts().stream().map(Surface::box).toList();
        Vector3 normal = face.normal();
        List<Bay> bays = new ArrayList<>();
        for (Bay bay : all) {
            if (isInPlane(bay, face.origin(), normal) && isNear(bay, face, parts)) {
                bays.add(bay);
            }
        }
        return bays;
    }

    private static boolean isInPlane(Bay bay, Vector3 origin, Vector3 normal) {
        for (Vector3 corner : bay.corners()) {
            if (Math.abs(corner.minus(origin).dot(normal)) > Contact.TOUCHING) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNear(Bay bay, Face face, List<double[]> parts) {
        double[] box = {
            Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
        };
        for (Vector3 corner : bay.corners()) {
            Point point = face.coordinates(corner);
            box[0] = Math.min(box[0], point.x());
            box[1] = Math.max(box[1], point.x());
            box[2] = Math.min(box[2], point.y());
            box[3] = Math.max(box[3], point.y());
        }
        return parts.stream().anyMatch(part -> overlap(box, part));
    }

    private void add(Bay bay, String position) {
        List<Point> corners = bay.corners().stream().map(face::coordinates).toList();
        Polygon area = Polygon.of(corners.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray());
        List<Polygon> within = face.within(area);
        if (within.stream().mapToDouble(Polygon::area).sum() < NO_AREA) {
            return;
        }
        List<LeverRule> rules = bay.shares().stream()
                .map(share -> new LeverRule(
                        share.member(),
                        Linear.through(corners, share.weights()),
                        Linear.through(corners, share.places())))
                .toList();
        pieces.add(new Piece(position, area, area.sides(), box(area), rules));
        for (LeverRule rule : rules) {
            within.forEach(part ->
                    areas.merge(rule.member(), face.stretch() * part.integrate(rule.weight()::at), Double::sum));
        }
    }

    Face face() {
        return face;
    }

    /** The members that carry it, with the true area that each carries. */
    Map<String, Double> areas() {
        return areas;
    }

    List<LeverRule> rules() {
        return pieces.stream().flatMap(piece -> piece.rules.stream()).toList();
    }

    /** Hands each member its part of a region, and returns what is wrong if some of that finds no member, or two. */
    Optional<Problem> share(Polygon region, BiConsumer<LeverRule, Polygon> receiver) {
        double[] box = box(region);
        List<Piece> touched = new ArrayList<>();
        double covered = 0;
        for (Piece piece : pieces) {
            if (overlap(box, piece.box)) {
                Polygon part = region;
                for (Linear side : piece.sides) {
                    part = part.where(side);
                }
                if (!part.isEmpty()) {
                    touched.add(piece);
                    covered += part.area();
                    for (LeverRule rule : piece.rules) {
                        receiver.accept(rule, part);
                    }
                }
            }
        }
        return covered < region.area() - NO_AREA ? Optional.of(gap(region, touched)) : Optional.empty();
    }

    /** Hands each member its share of a line load. A line on the border of two bays goes to the first. */
    Optional<Problem> share(LineLoad load, BiConsumer<String, MemberLoad> receiver) {
        SortedSet<Double> cuts = new TreeSet<>((a, b) -> Math.abs(a - b) < 1e-11 ? 0 : Double.compare(a, b));
        cuts.addAll(List.of(0.0, 1.0));
        for (Piece piece : pieces) {
            for (Linear side : piece.sides) {
                double first = side.at(load.start());
                double last = side.at(load.end());
                if (first * last < 0
                        && Math.abs(first - last) > Contact.TOUCHING
                        && contains(piece, on(load, first / (first - last)))) {
                    cuts.add(first / (first - last));
                }
            }
        }
        List<Double> at = List.copyOf(cuts);
        for (int i = 1; i < at.size(); i++) {
            Point middle = on(load, (at.get(i - 1) + at.get(i)) / 2);
            Optional<Piece> piece =
                    pieces.stream().filter(each -> contains(each, middle)).findFirst();
            if (piece.isEmpty()) {
                return Optional.of(Problem.error(
                        face.shape(), "carried", TEXT.get("balance.line", load.label(), place(face.at(middle)))));
            }
            Vector3 force = load.force().times(load.length() * (at.get(i) - at.get(i - 1)));
            for (LeverRule rule : piece.get().rules) {
                receiver.accept(
                        rule.member(), rule.share(on(load, at.get(i - 1)), on(load, at.get(i)), force, load.label()));
            }
        }
        return Optional.empty();
    }

    /** An error if two positions carry the same part of it. */
    Optional<Problem> doubled() {
        for (int i = 0; i < pieces.size(); i++) {
            Piece one = pieces.get(i);
            for (Piece other : pieces.subList(0, i)) {
                if (overlap(one.box, other.box)
                        && face.within(one.area.within(other.area)).stream()
                                        .mapToDouble(Polygon::area)
                                        .sum()
                                > NO_AREA) {
                    return Optional.of(Problem.error(
                            one.position,
                            "",
                            TEXT.get(
                                    "balance.twice",
                                    face.title(),
                                    face.shape(),
                                    List.of(other.position, one.position))));
                }
            }
        }
        return Optional.empty();
    }

    private Problem gap(Polygon region, List<Piece> touched) {
        if (pieces.isEmpty()) {
            return Problem.error(face.shape(), "carried", TEXT.get("balance.no-support", face.title()));
        }
        List<Polygon> rest = List.of(region);
        for (Piece piece : touched) {
            rest = rest.stream()
                    .flatMap(part -> part.without(piece.sides).stream())
                    .toList();
        }
        Polygon largest =
                rest.stream().max(Comparator.comparingDouble(Polygon::area)).orElse(region);
        return Problem.error(
                face.shape(), "", TEXT.get("balance.gap", face.title(), place(face.at(largest.centroid()))));
    }

    /** A point as a message names it. */
    static Text place(Vector3 point) {
        return TEXT.get(
                "place",
                Math.rint(point.x() * 100) / 100,
                Math.rint(point.y() * 100) / 100,
                Math.rint(point.z() * 100) / 100);
    }

    private static boolean contains(Piece piece, Point point) {
        return piece.sides.stream().allMatch(side -> side.at(point) > -Contact.TOUCHING);
    }

    private static Point on(LineLoad load, double share) {
        return load.start()
                .plus(
                        share * (load.end().x() - load.start().x()),
                        share * (load.end().y() - load.start().y()));
    }

    private static double[] box(Polygon area) {
        return new double[] {area.least(Point::x), area.most(Point::x), area.least(Point::y), area.most(Point::y)};
    }

    private static boolean overlap(double[] a, double[] b) {
        return Math.min(a[1], b[1]) - Math.max(a[0], b[0]) > 1e-12
                && Math.min(a[3], b[3]) - Math.max(a[2], b[2]) > 1e-12;
    }
}
