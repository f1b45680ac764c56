package org.kingpost.timber.connections.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Text;

/** A drawing of a connection to scale, in m, with its dimensions in mm. A dimension that breaks a limit is red, and names it. */
public final class Draft {
    private static final int CORNERS = 24;

    private final Figure.Builder marks = Figure.builder();
    private final Locale locale;
    private final List<Limit> limits;

    private final String refusedKey;
    private final Text caption;

    Draft(Locale locale, List<Limit> limits) {
        this(locale, limits, "", Text.EMPTY);
    }

    /** The drawing of a connection that is refused for one of its inputs. */
    Draft(Locale locale, String refusedKey, Text caption) {
        this(locale, List.of(), refusedKey, caption);
    }

    private Draft(Locale locale, List<Limit> limits, String refusedKey, Text caption) {
        this.locale = locale;
        this.limits = limits;
        this.refusedKey = refusedKey;
        this.caption = caption;
    }

    public Figure.Builder marks() {
        return marks;
    }

    public void timber(double x1, double y1, double x2, double y2) {
        marks.rectangle(Ink.TIMBER, 0.3, x1, y1, x2, y2);
    }

    /** Timber within an outline, given as x, y, x, y and so on. */
    public void outline(double... coordinates) {
        marks.area(Ink.TIMBER, 0.3, coordinates);
    }

    public void steel(double x1, double y1, double x2, double y2) {
        marks.rectangle(Ink.PLAIN, 0.55, x1, y1, x2, y2);
    }

    /** A fastener seen along its axis. */
    public void dot(double x, double y, double diameter) {
        circle(Ink.PLAIN, 0.7, x, y, diameter);
    }

    public void circle(Ink ink, double opacity, double x, double y, double diameter) {
        marks.area(
                ink,
                opacity,
                IntStream.range(0, CORNERS)
                        .mapToDouble(i -> 2 * Math.PI * i / CORNERS)
                        .flatMap(angle ->
                                DoubleStream.of(x + diameter / 2 * Math.cos(angle), y + diameter / 2 * Math.sin(angle)))
                        .toArray());
    }

    /** An arrow with its name at the tail. */
    public void force(String name, double tailX, double tailY, double headX, double headY) {
        marks.arrow(Ink.ACCENT, tailX, tailY, headX, headY);
        Mark.Side side = Math.abs(headY - tailY) < 1e-9
                ? (headX > tailX ? Mark.Side.LEFT : Mark.Side.RIGHT)
                : headY > tailY ? Mark.Side.BELOW : Mark.Side.ABOVE;
        marks.label(Ink.ACCENT, tailX, tailY, side, name);
    }

    /** A dimension; see {@link Mark.Dimension} for the offset. */
    public void measure(String symbol, double x1, double y1, double x2, double y2, double offset) {
        measure(symbol, Text.EMPTY, new double[] {x1, y1, x2, y2}, offset);
    }

    /** A dimension in a named part, between two points given as x, y, x, y. */
    public void measure(String symbol, Text part, double[] ends, double offset) {
        String text = Texts.SYMBOLS.get(symbol).printed() + " = "
                + Numbers.format(Math.round(Math.hypot(ends[2] - ends[0], ends[3] - ends[1]) * 1e4) / 10.0, locale);
        for (Limit limit : limits) {
            if (!limit.holds()
                    && limit.symbol().id().equals(symbol)
                    && limit.part().equals(part)) {
                marks.line(Ink.FAILED, 3, ends);
                text += (limit.greatest() ? " > " : " < ") + Numbers.format(1000 * limit.bound(), locale);
            }
        }
        if (symbol.replace("_", "").equals(refusedKey.replace("_", ""))) {
            marks.line(Ink.FAILED, 3, ends);
            text = "✗ " + text;
        }
        marks.dimension(ends[0], ends[1], ends[2], ends[3], offset, text);
    }

    /** The figure, with a red line of text below it for each limit that is broken. */
    Figure figure() {
        String broken = limits.stream()
                .filter(limit -> !limit.holds())
                .map(limit -> limit.check().title().in(locale))
                .collect(Collectors.joining("\n", caption.in(locale), ""));
        if (!broken.isEmpty()) {
            List<Point> corners = marks.build().marks().stream()
                    .flatMap(mark -> mark instanceof Mark.Area area
                            ? area.points().stream()
                            : mark instanceof Mark.Arrow arrow
                                    ? Stream.of(arrow.head(), arrow.tail())
                                    : Stream.<Point>empty())
                    .toList();
            DoubleSummaryStatistics across =
                    corners.stream().mapToDouble(Point::x).summaryStatistics();
            double bottom = corners.stream().mapToDouble(Point::y).min().orElse(0);
            marks.label(
                    Ink.FAILED, (across.getMin() + across.getMax()) / 2, bottom, Mark.Side.BELOW, "\n\n\n\n" + broken);
        }
        return marks.build();
    }
}
