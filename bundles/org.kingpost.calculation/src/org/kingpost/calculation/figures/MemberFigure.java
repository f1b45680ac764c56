package org.kingpost.calculation.figures;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kingpost.calculation.members.Beam;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Mark;

/** The figure of a picture that shows a member, and can tell what its numbers stand for. */
public final class MemberFigure implements Function<Locale, Figure> {
    private final Beam beam;
    private final Function<Locale, Drawn> draw;

    /** A figure, and for some of its marks the numbers that they show. */
    record Drawn(Figure figure, Map<Mark, Supplier<List<Reading>>> readings) {}

    MemberFigure(Beam beam, Function<Locale, Drawn> draw) {
        this.beam = beam;
        this.draw = draw;
    }

    public Beam beam() {
        return beam;
    }

    @Override
    @NonNullByDefault({})
    public Figure apply(Locale locale) {
        return draw.apply(locale).figure();
    }

    /** The numbers that a mark shows; none for a measure. */
    public List<Reading> readings(Mark mark, Locale locale) {
        return draw.apply(locale).readings().getOrDefault(mark, List::of).get();
    }
}
