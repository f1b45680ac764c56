package org.kingpost.calculation.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.combination.Term;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Span;
import org.kingpost.calculation.members.Station;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Unit;

/**
 * A member with its seats and loads, and beside it the diagram of one effect. A beam lies level whatever its slope, with
 * the loads at right angles to it; a post stands, with the loads along it. Moments are drawn on the side in tension.
 */
final class Diagram {
    private static final Messages TEXT = Messages.of(Diagram.class);
    private static final int SAMPLES = 40;
    private static final int LONGEST_LINE = 42;
    private static final int MOST_LABELLED_SPANS = 5;
    private static final double LOAD_HEIGHT = 0.75;
    private static final double TOP = -1.55;
    private static final double DEPTH = 1.6;
    /** Less than this, in the unit that is shown, is drawn as nothing. */
    private static final double NOTHING = 5e-4;

    private final ShownMember shown;
    private final Beam beam;
    private final Member member;
    private final Effect effect;
    private final List<Term> terms;
    private final Locale locale;
    private final boolean upright;
    private final Figure.Builder figure = Figure.builder();
    private final Map<Mark, Supplier<List<Reading>>> readings = new HashMap<>();

    private record Sample(Station station, double value) {}

    Diagram(ShownMember shown, Effect effect, Locale locale) {
        this.shown = shown;
        this.beam = shown.beam();
        this.member = beam.member();
        this.effect = effect;
        this.terms = shown.terms(effect);
        this.locale = locale;
        this.upright = member.role().isUpright();
    }

    MemberFigure.Drawn draw() {
        system();
        if (upright) {
            headLoad();
        }
        loads();
        Sample greatest = curve(samples());
        StringBuilder title = new StringBuilder(member.id() + ":  ");
        for (int i = 0; i < terms.size(); i++) {
            title.append(i == 0 ? "" : title.length() - title.lastIndexOf("\n") > LONGEST_LINE ? "\n+ " : " + ")
                    .append(terms.get(i).in(locale));
        }
        // An empty last line leaves room for the loads' label.
        Point above = upright ? at(1.3 * member.length(), -1.5) : at(member.length() / 2, LOAD_HEIGHT + 0.08);
        label(
                new Mark.Label(above, title + (upright ? "" : "\n "), Mark.Side.ABOVE, Ink.PLAIN),
                () -> reading(greatest));
        return new MemberFigure.Drawn(figure.build(), readings);
    }

    private void label(Mark label, Supplier<List<Reading>> shows) {
        figure.add(label);
        readings.put(label, shows);
    }

    private List<Reading> reading(Sample sample) {
        return List.of(Reading.of(beam, terms, sample.station(), effect, shown.remark(effect)));
    }

    private Reading load(String kind, double x, String unit, Vector3 direction, ToDoubleFunction<CombinedLoads> value) {
        return new Reading(
                TEXT.get("reading.at", member.id(), TEXT.get("reading." + kind), Quantity.of(x, "m")),
                beam,
                Unit.of(unit),
                Reading.each(terms, alone -> value.applyAsDouble(new CombinedLoads(beam, alone, direction))),
                shown.remark(effect));
    }

    /** The greatest line load and the greatest point load, as far as there are any. */
    private List<Reading> greatestLoads(CombinedLoads loads, Vector3 down) {
        // Just inside a piece, since the load may jump at its ends.
        Stream<Reading> line = loads.pieces().stream()
                .flatMap(piece -> Stream.of(piece.from() + 1e-7, piece.to() - 1e-7))
                .max(Comparator.comparingDouble(x -> Math.abs(loads.at(x))))
                .map(x -> load("line", Math.rint(1e6 * x) / 1e6, "kN/m", down, own -> own.at(x)))
                .stream();
        Stream<Reading> point = loads.points().keySet().stream()
                .max(Comparator.comparingDouble(x -> Math.abs(loads.points().get(x))))
                .map(x -> load("point", x, "kN", down, own -> own.points().getOrDefault(x, 0.0)))
                .stream();
        return Stream.concat(line, point)
                .filter(reading -> Math.abs(reading.value()) > NOTHING)
                .toList();
    }

    /** The figure's point at a distance along the member, and so far to the side of its top. */
    private Point at(double x, double side) {
        double share = x / member.length();
        return upright ? new Point(-side, 3.2 * share) : new Point(10 * share, side);
    }

    private void system() {
        figure.add(new Mark.Line(List.of(at(0, 0), at(member.length(), 0)), Ink.TIMBER, 4, false));
        for (int i = 0;
                i < Math.min(upright ? 1 : Integer.MAX_VALUE, beam.seats().size());
                i++) {
            figure.add(new Mark.Support(at(beam.seats().get(i).at(), upright ? 0 : -0.04), i > 0));
        }
        for (Span span : beam.spans()) {
            String length =
                    Numbers.format(span.length(), 2, locale) + (beam.spans().size() <= MOST_LABELLED_SPANS ? " m" : "");
            boolean room = span.length() > member.length() / 14;
            figure.add(new Mark.Dimension(
                    at(span.start(), 0),
                    at(span.end(), 0),
                    upright ? effect == Effect.N ? 22 : -7 : -21,
                    room ? length : ""));
        }
    }

    private void headLoad() {
        Vector3 down = member.axis().times(-1);
        ToDoubleFunction<CombinedLoads> sum = loads -> loads.points().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        double force = sum.applyAsDouble(new CombinedLoads(beam, terms, down));
        if (Math.abs(force) > NOTHING) {
            Point head = at(1.01 * member.length(), 0);
            Point far = at(1.25 * member.length(), 0);
            figure.add(force > 0 ? new Mark.Arrow(far, head, Ink.PERMANENT) : new Mark.Arrow(head, far, Ink.PERMANENT));
            label(
                    new Mark.Label(
                            at(1.15 * member.length(), 0),
                            Quantity.of(Math.abs(force), "kN").in(locale),
                            Mark.Side.LEFT,
                            Ink.PERMANENT),
                    () -> List.of(load("point", member.length(), "kN", down, sum)));
        }
    }

    private void loads() {
        if (upright && effect == Effect.N) {
            return;
        }
        boolean sideways = effect == Effect.M_Z || effect == Effect.V_Y || effect == Effect.W_Y;
        Vector3 down = (sideways ? member.up().cross(member.axis()) : member.up()).times(-1);
        CombinedLoads loads = new CombinedLoads(beam, terms, down);
        double line = loads.pieces().stream()
                .mapToDouble(piece -> Math.max(Math.abs(piece.first()), Math.abs(piece.last())))
                .max()
                .orElse(0);
        double point =
                loads.points().values().stream().mapToDouble(Math::abs).max().orElse(0);
        // A point load is as high as the line load that it would make on one metre.
        double scale = LOAD_HEIGHT / Math.max(NOTHING, Math.max(line, point));
        List<Point> outline = new ArrayList<>(List.of(at(0, 0.06)));
        for (CombinedLoads.Piece piece : loads.pieces()) {
            outline.add(at(piece.from(), 0.06 + scale * Math.abs(piece.first())));
            outline.add(at(piece.to(), 0.06 + scale * Math.abs(piece.last())));
        }
        outline.add(at(member.length(), 0.06));
        List<String> greatest = new ArrayList<>();
        if (line > NOTHING) {
            figure.add(new Mark.Area(outline, Ink.PERMANENT, 0.12));
            int arrows = upright ? 8 : 16;
            IntStream.range(0, arrows)
                    .mapToDouble(i -> member.length() * (i + 0.5) / arrows)
                    .forEach(x -> arrow(x, scale * loads.at(x)));
            greatest.add(Quantity.of(line, "kN/m").in(locale));
        }
        if (point > NOTHING) {
            loads.points().forEach((x, force) -> arrow(x, scale * force));
            greatest.add(Quantity.of(point, "kN").in(locale));
        }
        if (!greatest.isEmpty()) {
            String words = TEXT.get(
                            "diagram.loads",
                            String.join(
                                    (upright ? "\n" : " ")
                                            + TEXT.get("diagram.and").in(locale) + " ",
                                    greatest))
                    .in(locale);
            label(
                    new Mark.Label(
                            at(member.length() / 2, LOAD_HEIGHT + 0.04),
                            words,
                            upright ? Mark.Side.LEFT : Mark.Side.ABOVE,
                            Ink.PERMANENT),
                    () -> greatestLoads(loads, down));
        }
    }

    /** Toward the member for a load that presses on it, and away from it for one that lifts it. */
    private void arrow(double x, double height) {
        if (Math.abs(height) > 0.17) {
            Point foot = at(x, 0.06);
            Point top = at(x, 0.06 + Math.abs(height));
            figure.add(height > 0 ? new Mark.Arrow(top, foot, Ink.PERMANENT) : new Mark.Arrow(foot, top, Ink.SUCTION));
        }
    }

    private List<Sample> samples() {
        List<Station> stations = new ArrayList<>(beam.stations());
        for (int index = 0; index < beam.spans().size(); index++) {
            Span span = beam.spans().get(index);
            for (int i = 0; i < SAMPLES; i++) {
                stations.add(new Station(index, span.start() + span.length() * (i + 0.37) / SAMPLES, true));
            }
        }
        stations.sort(Comparator.comparingInt(Station::span)
                .thenComparingDouble(Station::x)
                .thenComparing(station -> !station.before()));
        return stations.stream()
                .map(station -> new Sample(station, effect.unit().fromBase(beam.effect(terms, station, effect))))
                .toList();
    }

    /** Draws the diagram, and returns its greatest value. */
    private Sample curve(List<Sample> samples) {
        double least =
                Math.min(0, samples.stream().mapToDouble(Sample::value).min().orElse(0));
        double most =
                Math.max(0, samples.stream().mapToDouble(Sample::value).max().orElse(0));
        double scale = most - least < NOTHING ? 0 : DEPTH / (most - least);
        double axis = TOP + scale * least;
        Function<Sample, Point> place = sample -> at(sample.station().x(), axis - scale * sample.value());
        List<Point> outline = new ArrayList<>(List.of(at(0, axis)));
        samples.stream().map(place).forEach(outline::add);
        outline.add(at(member.length(), axis));
        figure.add(new Mark.Area(outline, Ink.ACCENT, 0.16));
        figure.add(new Mark.Line(List.of(at(0, axis), at(member.length(), axis)), Ink.PLAIN, 1, false));
        shown.verdictFor(effect)
                .ifPresent(verdict -> figure.add(new Mark.Line(
                        List.of(at(verdict.x(), TOP), at(verdict.x(), TOP - DEPTH)), Ink.PRESSURE, 1, true)));
        List<Sample> peaks = peaks(samples, most - least);
        for (Sample peak : peaks) {
            Mark.Side positive = upright ? Mark.Side.RIGHT : Mark.Side.BELOW;
            Mark.Side negative = upright ? Mark.Side.LEFT : Mark.Side.ABOVE;
            label(
                    new Mark.Label(
                            place.apply(peak),
                            Numbers.format(peak.value(), 2, locale),
                            peak.value() < 0 ? negative : positive,
                            Ink.ACCENT),
                    () -> reading(peak));
        }
        String name = TEXT.get("symbol." + Names.of(effect)).in(locale) + (upright ? " " : "\n") + "["
                + effect.unit().name() + "]";
        figure.add(new Mark.Label(
                upright ? at(0, TOP - DEPTH / 2) : at(-0.02 * member.length(), TOP - DEPTH / 2),
                name,
                upright ? Mark.Side.BELOW : Mark.Side.LEFT,
                Ink.ACCENT));
        return peaks.get(0);
    }

    /** The extremes of each span, the largest first, without those that would crowd a label already set. */
    private List<Sample> peaks(List<Sample> samples, double range) {
        List<Sample> candidates = new ArrayList<>();
        for (List<Sample> span : samples.stream()
                .collect(Collectors.groupingBy(sample -> sample.station().span()))
                .values()) {
            candidates.add(Collections.max(span, Comparator.comparingDouble(Sample::value)));
            candidates.add(Collections.min(span, Comparator.comparingDouble(Sample::value)));
        }
        candidates.sort(Comparator.comparingDouble(sample -> -Math.abs(sample.value())));
        List<Sample> peaks = new ArrayList<>();
        for (Sample candidate : candidates) {
            boolean crowds = peaks.stream()
                    .anyMatch(peak -> peak.value() * candidate.value() > 0
                            && Math.abs(peak.station().x() - candidate.station().x()) < member.length() / 8);
            if (peaks.isEmpty() || !crowds && Math.abs(candidate.value()) > Math.max(NOTHING, range / 20)) {
                peaks.add(candidate);
            }
        }
        return peaks;
    }
}
