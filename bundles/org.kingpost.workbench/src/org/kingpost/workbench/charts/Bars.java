package org.kingpost.workbench.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Text;

/** Upright bars in groups, each with its value above it and its name below. */
public final class Bars {
    private static final double WIDTH = 0.62;
    private static final double BETWEEN_GROUPS = 0.6;

    private final List<Group> groups = new ArrayList<>();

    private record Group(Text title, List<Bar> bars) {}

    private record Bar(Text name, double value, Ink ink) {}

    /** Starts a group, whose title may be empty. */
    public Bars group(Text title) {
        groups.add(new Group(title, new ArrayList<>()));
        return this;
    }

    public Bars add(Text name, double value, Ink ink) {
        groups.get(groups.size() - 1).bars().add(new Bar(name, value, ink));
        return this;
    }

    public Figure figure(Locale locale) {
        List<Bar> all = groups.stream().flatMap(group -> group.bars().stream()).toList();
        double most = all.stream().mapToDouble(bar -> Math.abs(bar.value())).reduce(1, Math::max);
        double scale = Math.max(2.2, 0.3 * all.size()) / most;
        double foot = scale * all.stream().mapToDouble(Bar::value).reduce(0, Math::min);
        Figure.Builder figure = Figure.builder();
        double x = 0;
        for (Group group : groups) {
            figure.label(
                    Ink.ACCENT,
                    x + group.bars().size() / 2.0,
                    foot,
                    Mark.Side.BELOW,
                    "\n" + group.title().in(locale));
            figure.line(Ink.FAINT, 1, x, 0, x + group.bars().size(), 0);

            for (Bar bar : group.bars()) {
                double top = scale * bar.value();
                figure.rectangle(bar.ink(), 0.45, x + (1 - WIDTH) / 2, 0, x + (1 + WIDTH) / 2, top);
                figure.label(
                        Ink.PLAIN, x + 0.5, Math.max(top, 0), Mark.Side.ABOVE, Numbers.format(bar.value(), locale));
                figure.label(
                        Ink.PLAIN, x + 0.5, foot, Mark.Side.BELOW, bar.name().in(locale));
                x++;
            }
            x += BETWEEN_GROUPS;
        }
        return figure.build();
    }
}
