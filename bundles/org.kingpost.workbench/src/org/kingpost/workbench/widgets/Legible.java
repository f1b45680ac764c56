package org.kingpost.workbench.widgets;

import java.util.ArrayList;
import java.util.List;
import org.kingpost.drawing.Canvas;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Point;
import org.kingpost.drawing.internal.Subscripts;

/** Paints one figure: with subscripts, and without a word that would stand on an earlier one, unless it tells a failure. */
final class Legible implements Canvas {

    private final Canvas canvas;
    private final List<Box> taken = new ArrayList<>();

    private record Box(Point start, double width, double height) {
        boolean covers(Box other) {
            double across =
                    Math.min(start.x() + width, other.start.x() + other.width) - Math.max(start.x(), other.start.x());
            return across > 1 && Math.abs(start.y() - other.start.y()) < 0.7 * height;
        }
    }

    /** What has been written, in order. */
    final List<Word> written = new ArrayList<>();

    /** A line of text from its left end on the baseline. */
    record Word(String text, Point start, double width, double size) {}

    Legible(Canvas canvas) {
        this.canvas = canvas;
    }

    @Override
    public void line(List<Point> points, Ink ink, double width, boolean dashed) {
        canvas.line(points, ink, width, dashed);
    }

    @Override
    public void fill(List<Point> points, Ink ink, double opacity) {
        canvas.fill(points, ink, opacity);
    }

    @Override
    public void text(String text, Point start, double size, boolean italic, Ink ink) {
        Box box = new Box(start, width(text, size, italic), size);
        boolean failure = ink == Ink.FAILED || text.contains("<") || text.contains(">");
        if (!failure && taken.stream().anyMatch(box::covers)) {
            return;
        }
        taken.add(box);
        written.add(new Word(text, start, box.width(), size));
        Subscripts.paint(canvas, text, start, size, italic, ink);
    }

    @Override
    public double width(String text, double size, boolean italic) {
        return Subscripts.width(canvas, text, size, italic);
    }
}
