package org.kingpost.workbench.charts;

import java.util.List;
import java.util.Locale;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Text;

/** Classes in their order, as bars of growing length, of which one is chosen. */
public final class Ladder {
    private Ladder() {}

    /** The first name stands at the top, with the shortest bar. */
    public static Figure of(Text title, List<Text> names, int chosen, Locale locale) {
        Figure.Builder figure = Figure.builder().label(Ink.ACCENT, 0, 1.1, Mark.Side.RIGHT, title.in(locale));
        for (int i = 0; i < names.size(); i++) {
            double length = 2.0 * (i + 1) / names.size();
            figure.rectangle(
                    i == chosen ? Ink.ACCENT : Ink.FAINT, i == chosen ? 0.8 : 0.12, 0, -i - 0.3, length, -i + 0.3);
            figure.label(
                    i == chosen ? Ink.ACCENT : Ink.FAINT,
                    length,
                    -i,
                    Mark.Side.RIGHT,
                    names.get(i).in(locale));
        }
        return figure.build();
    }
}
