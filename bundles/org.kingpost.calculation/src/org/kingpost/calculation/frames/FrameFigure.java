package org.kingpost.calculation.frames;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Member;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Numbers;

/** Draws members in elevation if they lie in one upright plane, and else at a slant. */
public final class FrameFigure {
    private static final int SAMPLES = 16;
    private static final int MOST_LABELS = 40;
    /** The largest displacement or force is drawn at this share of the figure's size. */
    private static final double REACH = 0.06;

    private final List<Member> members;
    private final Vector3 across;
    private final Vector3 along;
    private final boolean flat;
    private final double size;
    private final Figure.Builder figure = Figure.builder();

    private final Map<Mark, Peak> peaks = new HashMap<>();

    /** The place on a member, counted from 0, whose value a label shows. */
    public record Peak(int member, double x) {}

    /** Something that varies along the members, which are counted from 0. */
    public interface Along<T> {
        T at(int member, double x);
    }

    /** A figure of these members, with this direction running to the right. */
    public FrameFigure(List<Member> members, Vector3 across) {
        this.members = members;
        this.across = across;
        along = Vector3.UP.cross(across);
        Vector3 origin = members.get(0).start();
        flat = ends().allMatch(end -> Math.abs(end.minus(origin).dot(along)) < 1e-6);
        size = ends().mapToDouble(end -> end.minus(origin).length()).max().orElse(1) / (flat ? 1 : 2);
    }

    /** Where a point is drawn. */
    public Point project(Vector3 point) {
        double depth = flat ? 0 : point.dot(along);
        return new Point(point.dot(across) + 0.62 * depth, point.z() + 0.3 * depth);
    }

    /** The members as lines; the marked ones stand out. */
    public FrameFigure members(Predicate<Member> marked) {
        boolean some = !members.stream().allMatch(marked);
        members.stream()
                .sorted(Comparator.comparing(marked::test))
                .forEach(member -> line(
                        member,
                        !some ? Ink.TIMBER : marked.test(member) ? Ink.ACCENT : Ink.FAINT,
                        flat ? 3 : marked.test(member) ? 2 : 1));
        return this;
    }

    /** A word at the middle of each member, unless there are too many to read. */
    public FrameFigure labels(Function<Member, String> words) {
        for (Member member : members.size() > MOST_LABELS ? List.<Member>of() : members) {
            double rise = Math.abs(member.axis().z());
            boolean lowest = rise < 1e-6
                    && ends().allMatch(end -> end.z() > member.start().z() - 1e-6);
            Mark.Side side = rise > 0.7 ? Mark.Side.RIGHT : lowest ? Mark.Side.BELOW : Mark.Side.ABOVE;
            add(new Mark.Label(
                    project(member.at((rise > 0.7 ? 0.6 : 0.35) * member.length())),
                    words.apply(member),
                    side,
                    Ink.PLAIN));
        }
        return this;
    }

    /** The members, and over them their displaced shape, enlarged. */
    public FrameFigure deformed(Along<Vector3> movement) {
        double largest = largest((bar, x) -> movement.at(bar, x).length());
        members.forEach(member -> line(member, Ink.FAINT, 1));
        for (int i = 0; i < members.size(); i++) {
            int bar = i;
            add(new Mark.Line(
                    places(bar)
                            .mapToObj(x -> project(members.get(bar)
                                    .at(x)
                                    .plus(movement.at(bar, x).times(REACH * size / largest))))
                            .toList(),
                    Ink.ACCENT,
                    2,
                    false));
        }
        return this;
    }

    /** The members with a force drawn on each, positive values on the side away from its top, and the extremes written. */
    public FrameFigure diagram(Along<Double> value, boolean sideways, Locale locale) {
        double largest = largest(value);
        for (int i = 0; i < members.size(); i++) {
            int bar = i;
            Member member = members.get(bar);
            Vector3 side = (sideways ? member.up().cross(member.axis()) : member.up()).times(-REACH * size / largest);
            DoubleFunction<Point> drawn = x -> project(member.at(x).plus(side.times(value.at(bar, x))));
            double peak = places(bar)
                    .boxed()
                    .max(Comparator.comparingDouble(
                            x -> Math.abs(value.at(bar, x)) * (1 - 1e-6 * Math.abs(x / member.length() - 0.5))))
                    .orElseThrow();
            double most = value.at(bar, peak);
            if (Math.abs(most) > 1e-3 * largest) {
                List<Point> outline = new ArrayList<>(List.of(project(member.end()), project(member.start())));
                places(bar).mapToObj(drawn).forEach(outline::add);
                add(new Mark.Area(outline, most < 0 ? Ink.PRESSURE : Ink.ACCENT, 0.14));
            }
            if (Math.abs(most) > (members.size() > MOST_LABELS / 2 ? 1 - 1e-9 : 0.1) * largest) {
                Mark label = new Mark.Label(
                        drawn.apply(peak),
                        Numbers.format(most, 1, locale),
                        side.z() * most < 0 ? Mark.Side.BELOW : Mark.Side.ABOVE,
                        Ink.PLAIN);
                add(label);
                peaks.putIfAbsent(label, new Peak(bar, peak));
            }
        }
        members.forEach(member -> line(member, Ink.TIMBER, flat ? 2 : 1));
        return this;
    }

    /** A line of text above the figure. */
    public FrameFigure caption(String text) {
        DoubleSummaryStatistics xs =
                ends().map(this::project).mapToDouble(Point::x).summaryStatistics();
        double top = ends().map(this::project).mapToDouble(Point::y).max().orElse(0);
        return add(new Mark.Label(
                new Point((xs.getMin() + xs.getMax()) / 2, top + REACH * size),
                text + "\n ",
                Mark.Side.ABOVE,
                Ink.PLAIN));
    }

    public FrameFigure add(Mark mark) {
        figure.add(mark);
        return this;
    }

    /** The labels of its diagram. */
    public Map<Mark, Peak> peaks() {
        return Map.copyOf(peaks);
    }

    public Figure figure() {
        return figure.build();
    }

    private void line(Member member, Ink ink, double width) {
        add(new Mark.Line(List.of(project(member.start()), project(member.end())), ink, width, false));
    }

    private double largest(Along<Double> value) {
        return Math.max(
                1e-6,
                IntStream.range(0, members.size())
                        .mapToDouble(bar -> places(bar)
                                .map(x -> Math.abs(value.at(bar, x)))
                                .max()
                                .orElse(0))
                        .max()
                        .orElse(0));
    }

    private DoubleStream places(int bar) {
        int count = members.size() > MOST_LABELS ? SAMPLES : 6 * SAMPLES;
        return IntStream.rangeClosed(0, count).mapToDouble(i -> members.get(bar).length() * i / count);
    }

    private Stream<Vector3> ends() {
        return members.stream().flatMap(member -> Stream.of(member.start(), member.end()));
    }
}
