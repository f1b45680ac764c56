package org.kingpost.report.internal;

import java.util.List;
import org.kingpost.drawing.Canvas;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Point;
import org.kingpost.drawing.internal.Subscripts;
import org.kingpost.report.internal.pdf.PdfCanvas;

/**
 * A canvas for figures: a name such as q_p gets its subscript, and a label that points something out a clear ground.
 *
 * @param tagged whether such a label is also framed, as the positions of a plan are
 */
record Labels(PdfCanvas plain, boolean tagged) implements Canvas {

    @Override
    public void line(List<Point> points, Ink ink, double width, boolean dashed) {
        plain.line(points, ink, width, dashed);
    }

    @Override
    public void fill(List<Point> points, Ink ink, double opacity) {
        plain.fill(points, ink, opacity);
    }

    @Override
    public void text(String text, Point start, double size, boolean italic, Ink ink) {
        if (ink == Ink.ACCENT && tagged) {
            tag(text, start, size);
            return;
        }
        if (ink == Ink.ACCENT) {
            plain.clear(start.x() - 1, start.y() - 0.82 * size, width(text, size, italic) + 2, 0.98 * size);
        }
        Subscripts.paint(plain, text, start, size, italic, ink);
    }

    private void tag(String text, Point start, double size) {
        double width = plain.bold(true).width(text, size, false) + 6;
        double height = 1.25 * size;
        Point corner = start.plus(-3, -0.97 * size);
        plain.clear(corner.x(), corner.y(), width, height);
        plain.line(
                List.of(corner, corner.plus(width, 0), corner.plus(width, height), corner.plus(0, height), corner),
                Ink.ACCENT,
                0.8,
                false);
        plain.text(text, start, size, false, Ink.ACCENT);
        plain.bold(false);
    }

    @Override
    public double width(String text, double size, boolean italic) {
        return Subscripts.width(plain, text, size, italic);
    }
}
