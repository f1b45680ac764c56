package org.kingpost.positions.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.stream.Stream;
import org.kingpost.actions.geometry.Linear;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.calculation.members.Bay;
import org.kingpost.calculation.members.Member;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;

/**
 * Divides a face among its rafters. Between two of them the lever rule holds; an opening is bridged from trimmer to
 * trimmer. What is left beside a hip or a valley goes to three points of the members around it.
 *
 * @param edges the hips, valleys and headers in the face's plane
 * @param cantilevered whether battens carry what lies beyond the first and the last rafter
 */
record RoofBays(Incline incline, RafterRow row, List<Member> edges, boolean cantilevered) {
    private static final double SAME = Incline.SAME;
    private static final int NEAR_MEMBERS = 3;

    /** A point of a member, and its place on the face. */
    private record Anchor(Bay.Corner corner, Point place) {}

    /** A rafter, and its t. */
    private record Side(RafterRow.Rib rib, double t) {}

    List<Bay> all() {
        NavigableSet<Double> cuts = Incline.places();
        cuts.addAll(row.ribs().keySet());
        cuts.addAll(incline.corners());
        List<Double> across = List.copyOf(cuts);
        List<Bay> bays = new ArrayList<>();
        for (int i = 1; i < across.size() && !row.ribs().isEmpty(); i++) {
            for (Polygon strip : strips(across.get(i - 1), across.get(i))) {
                divide(strip, bays);
            }
        }
        return bays;
    }

    /** The trapezoids of the face between two places, where its outline has no corner. */
    private List<Polygon> strips(double t0, double t1) {
        List<Framing.Piece> one = incline.cut(t0 + (t1 - t0) / 4);
        List<Framing.Piece> two = incline.cut(t1 - (t1 - t0) / 4);
        List<Polygon> strips = new ArrayList<>();
        for (int i = 0; i < Math.min(one.size(), two.size()); i++) {
            double low = (two.get(i).from() - one.get(i).from()) / 2;
            double high = (two.get(i).to() - one.get(i).to()) / 2;
            strips.add(Polygon.of(
                    one.get(i).from() - low,
                    t0,
                    one.get(i).to() - high,
                    t0,
                    two.get(i).to() + high,
                    t1,
                    two.get(i).from() + low,
                    t1));
        }
        return strips;
    }

    private void divide(Polygon strip, List<Bay> bays) {
        double t = (strip.least(Point::y) + strip.most(Point::y)) / 2;
        NavigableSet<Double> ends = Incline.places();
        ends.addAll(List.of(strip.least(Point::x), strip.most(Point::x)));
        row.ribs().values().stream()
                .flatMap(List::stream)
                .flatMap(rib -> Stream.of(rib.from(), rib.to()))
                .filter(s -> s > ends.first() && s < ends.last())
                .forEach(ends::add);
        List<Double> along = List.copyOf(ends);
        int start = 0;
        for (int i = 1; i < along.size(); i++) {
            List<Side> sides = sides((along.get(i - 1) + along.get(i)) / 2, t);
            if (i + 1 == along.size() || !sides.equals(sides((along.get(i) + along.get(i + 1)) / 2, t))) {
                List<Point> corners = distinct(strip.betweenX(along.get(start), along.get(i)));
                if (corners.size() >= 3) {
                    List<Bay.Share> shares = sides.size() == 2
                            ? List.of(
                                    lever(sides.get(0), sides.get(1), corners),
                                    lever(sides.get(1), sides.get(0), corners))
                            : toPoints(corners);
                    bays.add(new Bay(
                            corners.stream()
                                    .map(corner -> incline.at(corner.x(), corner.y()))
                                    .toList(),
                            shares));
                }
                start = i;
            }
        }
    }

    /** The rafters on either side of a place that reach so far. */
    private List<Side> sides(double s, double t) {
        NavigableMap<Double, List<RafterRow.Rib>> before =
                row.ribs().headMap(t, true).descendingMap();
        NavigableMap<Double, List<RafterRow.Rib>> after = row.ribs().tailMap(t, false);
        if (cantilevered && (before.isEmpty() || after.isEmpty())) {
            return reaching(before.isEmpty() ? after : before, s, 2).toList();
        }
        int lines = row.isOpen(new Point(s, t)) ? Integer.MAX_VALUE : 1;
        return Stream.of(before, after)
                .flatMap(side -> reaching(side, s, lines).findFirst().stream())
                .toList();
    }

    private static Stream<Side> reaching(Map<Double, List<RafterRow.Rib>> ribs, double s, int lines) {
        return ribs.entrySet().stream().limit(lines).flatMap(line -> line.getValue().stream()
                .filter(rib -> rib.from() < s && s < rib.to())
                .map(rib -> new Side(rib, line.getKey())));
    }

    private static Bay.Share lever(Side own, Side other, List<Point> corners) {
        double stretch = own.rib.member().length() / (own.rib.to() - own.rib.from());
        return new Bay.Share(
                own.rib.member().id(),
                corners.stream()
                        .map(corner -> (corner.y() - other.t) / (own.t - other.t))
                        .toList(),
                corners.stream()
                        .map(corner -> (corner.x() - own.rib.from()) * stretch)
                        .toList());
    }

    /** To the three anchors that enclose a piece most tightly; equally good choices share it, so that a mirrored roof agrees. */
    private List<Bay.Share> toPoints(List<Point> corners) {
        List<Anchor> anchors = anchors(corners);
        List<List<Bay.Share>> best = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (int a = 0; a < anchors.size(); a++) {
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < b; c++) {
                    List<Anchor> three = List.of(anchors.get(a), anchors.get(b), anchors.get(c));
                    List<Point> places = three.stream().map(Anchor::place).toList();
                    if (Math.abs(new Polygon(places).area()) < 1e-6) {
                        continue;
                    }
                    List<Bay.Share> shares = new ArrayList<>();
                    double cost = 0;
                    for (Anchor anchor : three) {
                        Linear weight = Linear.through(
                                places,
                                three.stream()
                                        .map(each -> each.equals(anchor) ? 1.0 : 0.0)
                                        .toList());
                        shares.add(new Bay.Share(
                                anchor.corner.member().id(),
                                corners.stream().map(weight::at).toList(),
                                Collections.nCopies(corners.size(), anchor.corner.at())));
                        cost += corners.stream()
                                .mapToDouble(corner -> Math.abs(weight.at(corner)) * distance(corner, anchor.place))
                                .sum();
                    }
                    if (cost < least - SAME) {
                        least = cost;
                        best.clear();
                    }
                    if (cost < least + SAME) {
                        best.add(shares);
                    }
                }
            }
        }
        if (best.isEmpty()) {
            throw new Refusal(
                    "roof",
                    Messages.of(RoofBays.class)
                            .get(
                                    "rafters.narrow",
                                    incline.face().title(),
                                    incline.face().shape()));
        }
        return best.stream()
                .flatMap(List::stream)
                .map(share -> new Bay.Share(
                        share.member(),
                        share.weights().stream()
                                .map(weight -> weight / best.size())
                                .toList(),
                        share.places()))
                .toList();
    }

    /** For each corner, the nearest point of each of the members around it. Where a rafter meets a hip, it is the rafter's. */
    private List<Anchor> anchors(List<Point> corners) {
        List<Member> members =
                Stream.concat(row.members().stream(), edges.stream()).toList();
        List<Anchor> anchors = new ArrayList<>();
        for (Point corner : corners) {
            List<Anchor> nearest = members.stream()
                    .map(member -> Bay.Corner.of(member, incline.at(corner.x(), corner.y())))
                    .map(point -> new Anchor(point, incline.place(point.member().at(point.at()))))
                    .toList();
            double reach = nearest.stream()
                    .mapToDouble(anchor -> distance(corner, anchor.place))
                    .sorted()
                    .limit(NEAR_MEMBERS)
                    .max()
                    .orElseThrow();
            for (Anchor anchor : nearest) {
                if (distance(corner, anchor.place) < reach + SAME
                        && anchors.stream().noneMatch(other -> distance(other.place, anchor.place) < SAME)) {
                    anchors.add(anchor);
                }
            }
        }
        return anchors;
    }

    /** The corners at which its outline turns. */
    private static List<Point> distinct(Polygon piece) {
        List<Point> corners = new ArrayList<>();
        for (Point corner : piece.corners()) {
            if (corners.stream().noneMatch(other -> distance(other, corner) < SAME)) {
                corners.add(corner);
            }
        }
        return new Polygon(corners).isEmpty() ? List.of() : corners;
    }

    private static double distance(Point a, Point b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }
}
