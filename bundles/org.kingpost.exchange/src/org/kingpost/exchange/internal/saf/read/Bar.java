package org.kingpost.exchange.internal.saf.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.kingpost.analysis.Axes;
import org.kingpost.analysis.Vector3;
import org.kingpost.formula.Quantity;
import org.kingpost.positions.frames.model.FrameMember;

/** A member of the file: straight segments through its nodes, which the frame gets as one piece from each node to the next. */
final class Bar {
    /** Places nearer than this, in m, are one. */
    static final double SAME = 1e-4;
    /** A node further than this from a member, in m, does not lie on it. */
    private static final double ON = 2e-3;

    /**
     * One member of the frame.
     *
     * @param from along the bar's system line, as is to
     * @param length its own, which differs from that on the system line if the eccentricity changes along it
     */
    record Piece(FrameMember member, double from, double to, double length, Axes axes) {
        /** The distance from its own start of a place on the bar. */
        double placeOf(double at) {
            return Math.max(0, Math.min(1, (at - from) / (to - from))) * length;
        }
    }

    private final Row row;
    private final Sections.Read section;
    private final List<Vector3> corners;
    private final List<Axes> axes = new ArrayList<>();
    private final List<Double> starts = new ArrayList<>(List.of(0.0));
    private final NavigableMap<Double, String> nodes = new TreeMap<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final Vector3 startOffset;
    private final Vector3 endOffset;
    private final String behaviour;

    /** @param up the direction, in a member's axes, in which the file's sections stand upright */
    Bar(Row row, List<String> names, List<Vector3> corners, Sections.Read section, Vector3 up) {
        this.row = row;
        this.section = section;
        this.corners = corners;
        nodes.put(0.0, names.get(0));
        for (int i = 1; i < corners.size(); i++) {
            double length = corners.get(i).minus(corners.get(i - 1)).length();
            if (!(length > SAME)) {
                throw row.refusal("row.no-length");
            }
            axes.add(axes(corners.get(i - 1), corners.get(i)));
            starts.add(starts.get(i - 1) + length);
            nodes.put(starts.get(i), names.get(i));
        }
        Vector3 line = systemLine(up);
        startOffset = line.plus(eccentricity("Beg"));
        endOffset = line.plus(eccentricity("End"));
        behaviour = row.choiceOrFirst(
                row.hasColumn("Behavior in analysis") ? "Behavior in analysis" : "Behaviour in analysis",
                "Standard",
                "Axial force only",
                "Tension only",
                "Compression only");
        if (behaviour.equals("Compression only")) {
            throw new Unsupported("nonlinear");
        }
    }

    Sections.Read section() {
        return section;
    }

    double length() {
        return starts.get(starts.size() - 1);
    }

    boolean isAxialOnly() {
        return behaviour.equals("Axial force only");
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** The piece at a place. */
    Piece pieceAt(double at) {
        return pieces.stream().filter(piece -> at <= piece.to()).findFirst().orElse(pieces.get(pieces.size() - 1));
    }

    /** The axes of the segment that leads to a place. */
    Axes axesAt(double at) {
        return axes.get(segmentAt(at));
    }

    Vector3 pointAt(double at) {
        int segment = segmentAt(at);
        return corners.get(segment).plus(axes.get(segment).x().times(at - starts.get(segment)));
    }

    /** The place of a point that lies on it. */
    OptionalDouble placeOf(Vector3 point) {
        for (int i = 0; i < axes.size(); i++) {
            Vector3 from = point.minus(corners.get(i));
            double along = Math.max(
                    0,
                    Math.min(
                            starts.get(i + 1) - starts.get(i),
                            from.dot(axes.get(i).x())));
            if (from.minus(axes.get(i).x().times(along)).length() <= ON) {
                return OptionalDouble.of(starts.get(i) + along);
            }
        }
        return OptionalDouble.empty();
    }

    /** Of some things by one of their coordinates, those that could lie on it. */
    <T> Collection<T> within(NavigableMap<Double, T> sorted, ToDoubleFunction<Vector3> coordinate) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Vector3 corner : corners) {
            least = Math.min(least, coordinate.applyAsDouble(corner));
            most = Math.max(most, coordinate.applyAsDouble(corner));
        }
        return sorted.subMap(least - 2 * ON, most + 2 * ON).values();
    }

    /** The name of its node at a place, if it has one there. */
    Optional<String> nodeAt(double at) {
        return nodes.subMap(at - SAME, at + SAME).values().stream().findFirst();
    }

    /** Joins a node to it. This must come before it is {@linkplain #draw drawn}. */
    void join(double at, String node) {
        nodes.put(at, node);
    }

    Collection<String> nodes() {
        return nodes.values();
    }

    /** The place of a row's Origin, Coordinate definition and position column, moved by so many times its Delta x. */
    double place(Row load, String column, int repeat) {
        boolean relative =
                load.choice("Coordinate definition", "Absolute", "Relative").equals("Relative");
        Measure measure = relative ? Measure.PLAIN : Measure.LENGTH;
        double given = load.number(column, measure) + (repeat == 0 ? 0 : repeat * load.number("Delta x", measure));
        boolean backward = isFromEnd(load);
        // A load on a span is measured on the first one from its origin.
        double reach = !load.choiceOrFirst("Extent", "Full", "Span").equals("Span")
                ? length()
                : backward ? length() - nodes.lowerKey(length()) : nodes.higherKey(0.0);
        double at = relative ? given * reach : given;
        if (at < -ON || at > reach + ON) {
            throw load.refusal("row.beyond", column, row.name(), Quantity.of(reach, "m"));
        }
        at = Math.max(0, Math.min(reach, at));
        return backward ? length() - at : at;
    }

    static boolean isFromEnd(Row load) {
        return load.choiceOrFirst("Origin", "From start", "From end").equals("From end");
    }

    /** Adds its pieces to the frame. Where it is eccentric, a stub leads from each node to the axis of the section. */
    void draw(Sketch sketch, Function<String, Vector3> places) {
        String previous = "";
        double from = 0;
        for (Map.Entry<Double, String> node : nodes.entrySet()) {
            double to = node.getKey();
            Axes local = axesAt(to);
            String name = sketch.node(node.getValue(), places.apply(node.getValue()));
            Vector3 offset =
                    local.toGlobal(startOffset.plus(endOffset.minus(startOffset).times(to / length())));
            if (offset.length() > SAME) {
                String moved = sketch.node(
                        sketch.free(name + "@" + row.name()),
                        sketch.placeOf(name).plus(offset));
                sketch.stub(name, moved, local.x(), section.stiffness(), length());
                name = moved;
            }
            if (!previous.isEmpty()) {
                Vector3 span = sketch.placeOf(name).minus(sketch.placeOf(previous));
                if (!(span.cross(local.z()).length() > Math.max(SAME / 2, 1e-6 * span.length()))) {
                    throw row.refusal("row.eccentric");
                }
                String piece = nodes.size() == 2 ? row.name() : sketch.free(row.name() + "/" + (pieces.size() + 1));
                FrameMember member = sketch.member(piece, previous, name, section.section(), local.z());
                member.setTensionOnly(behaviour.equals("Tension only"));
                pieces.add(new Piece(member, from, to, span.length(), Axes.of(span, local.z())));
            }
            previous = name;
            from = to;
        }
    }

    private int segmentAt(double at) {
        int segment = 0;
        while (segment < axes.size() - 1 && at > starts.get(segment + 1)) {
            segment++;
        }
        return segment;
    }

    private Axes axes(Vector3 start, Vector3 end) {
        String rule = row.choice("LCS", "y by vector", "z by vector", "y by point", "z by point");
        Vector3 along = end.minus(start);
        Vector3 toward = rule.endsWith("point") ? row.coordinates().minus(start) : row.coordinates();
        if (!(along.cross(toward).length() > 1e-6 * along.length() * toward.length())) {
            throw row.refusal("row.axes");
        }
        return Axes.of(along, rule.startsWith("z") ? toward : along.cross(toward))
                .rolled(row.numberOr("LCS Rotation", Measure.ANGLE, 0));
    }

    /** From the system line to the centroid, in the member's axes. Left is as seen along the member. */
    private Vector3 systemLine(Vector3 up) {
        String line = row.choiceOrFirst(
                        "System line",
                        "Centre",
                        "Center",
                        "Top",
                        "Bottom",
                        "Left",
                        "Right",
                        "Top left",
                        "Top right",
                        "Bottom left",
                        "Bottom right")
                .toLowerCase(Locale.ROOT);
        if (line.startsWith("cent")) {
            return Vector3.ZERO;
        }
        Shape shape = section.shape().orElseThrow(() -> new Unsupported("outline"));
        double raised =
                line.contains("top") ? -shape.top() : line.contains("bottom") ? shape.height() - shape.top() : 0;
        double leftward = line.contains("left") ? -0.5 : line.contains("right") ? 0.5 : 0;
        return up.times(raised).plus(up.cross(Vector3.X).times(leftward * shape.width()));
    }

    /** Before version 1.0.7 a member had one eccentricity for both ends. */
    private Vector3 eccentricity(String end) {
        ToDoubleFunction<String> along = axis -> row.numberOr(
                "Analysis " + axis + " Eccentricity of " + end + " Node",
                Measure.SIZE,
                row.numberOr("Eccentricity e" + axis, Measure.SIZE, 0));
        return new Vector3(0, along.applyAsDouble("Y"), along.applyAsDouble("Z"));
    }
}
