package org.kingpost.drawing.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kingpost.drawing.Canvas;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Point;

/** Finds the symbols in a line of words. In a name such as {@code Q_attic-floor} there is none. */
public final class Subscripts {
    private static final Pattern INDEX = Pattern.compile(
            "(?<=(?<![\\p{L}\\d_=-])\\p{L})_([\\p{L}\\d]{1,6}+(?:[,_][\\p{L}\\d]{1,6}+)*+)(?![\\p{L}\\d\\[-])");

    private static final double SMALLER = 0.8;
    private static final double LOWER = 0.2;

    private Subscripts() {}

    /** A piece of the line. */
    public record Run(String text, boolean lowered) {}

    /** {@code k_mod = 1} gives {@code k}, a lowered {@code mod}, and the rest. */
    public static List<Run> in(String line) {
        List<Run> runs = new ArrayList<>();
        int done = 0;
        for (Matcher index = INDEX.matcher(line); index.find(); done = index.end()) {
            runs.add(new Run(line.substring(done, index.start()), false));
            runs.add(new Run(index.group(1).replace('_', ','), true));
        }
        if (done < line.length()) {
            runs.add(new Run(line.substring(done), false));
        }
        return runs;
    }

    /** As {@link Canvas#text}, with the subscripts smaller and lower. */
    public static void paint(Canvas canvas, String line, Point start, double size, boolean italic, Ink ink) {
        Point at = start;
        for (Run run : in(line)) {
            double own = run.lowered() ? SMALLER * size : size;
            canvas.text(run.text(), at.plus(0, run.lowered() ? LOWER * size : 0), own, italic, ink);
            at = at.plus(canvas.width(run.text(), own, italic), 0);
        }
    }

    /** The width that {@link #paint} would take. */
    public static double width(Canvas canvas, String line, double size, boolean italic) {
        return in(line).stream()
                .mapToDouble(run -> canvas.width(run.text(), run.lowered() ? SMALLER * size : size, italic))
                .sum();
    }
}
