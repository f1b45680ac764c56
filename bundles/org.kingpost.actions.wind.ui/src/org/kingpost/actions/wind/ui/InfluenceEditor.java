package org.kingpost.actions.wind.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.wind.model.DenseTown;
import org.kingpost.actions.wind.model.Hill;
import org.kingpost.actions.wind.model.RoughnessChange;
import org.kingpost.actions.wind.model.TallNeighbour;
import org.kingpost.actions.wind.model.TemporaryState;
import org.kingpost.actions.wind.model.WindPackage;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Quantity;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;
import org.kingpost.workbench.charts.Ladder;

/** Something around the site, sketched with its sizes beside the profile that it changes. The wind blows to the right. */
public final class InfluenceEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(InfluenceEditor.class);

    @Override
    public void build(EditorPage page) {
        EObject element = page.element();
        if (element instanceof Hill hill) {
            sketch(page, locale -> hill(hill, locale));
        } else if (element instanceof TallNeighbour tower) {
            sketch(page, locale -> upwindBuilding(0.9, tower.getHeight(), tower.getDistance(), locale));
        } else if (element instanceof DenseTown town) {
            sketch(page, locale -> upwindBuilding(0.3, town.getAverageHeight(), town.getDistance(), locale));
        } else if (element instanceof RoughnessChange change) {
            sketch(page, locale -> roughness(change, locale));
        } else if (element instanceof TemporaryState state) {
            Field period = Field.of(WindPackage.Literals.TEMPORARY_STATE__PERIOD);
            List<String> periods = period.key().choices();
            sketch(
                    page,
                    locale -> Ladder.of(
                            period.label(),
                            periods.stream().map(period::label).toList(),
                            periods.indexOf(state.getPeriod()),
                            locale));
        }
    }

    static void sketch(EditorPage page, Function<Locale, Figure> figure) {
        page.keyPicture(() -> Optional.of(new Picture(TEXT.get("picture.sketch"), figure)));
    }

    static String metres(double length, Locale locale) {
        return Quantity.of(length, "m").in(locale);
    }

    /** Lengths are to scale among themselves, and the height is not. */
    private static Figure hill(Hill hill, Locale locale) {
        boolean twoSlopes = hill.getForm().equalsIgnoreCase("hill");
        double upwind = hill.getUpwindLength();
        double downwind = twoSlopes ? hill.getDownwindLength() : upwind;
        double start = Math.min(-upwind, hill.getDistance());
        double end = Math.max(downwind, hill.getDistance());
        double size = end - start;
        double top = 0.25 * size;
        double behind = twoSlopes ? 0 : top;
        double at = hill.getDistance();
        double ground = at < 0 ? top * Math.max(0, 1 + at / upwind) : Math.max(behind, top * (1 - at / downwind));
        Figure.Builder figure = Figure.builder()
                .line(
                        Ink.PLAIN,
                        1.5,
                        start - 0.05 * size,
                        0,
                        -upwind,
                        0,
                        0,
                        top,
                        downwind,
                        behind,
                        end + 0.05 * size,
                        behind)
                .dashed(Ink.FAINT, 0, 0, 0, top + 0.15 * size)
                .dimension(-upwind, 0, 0, 0, -10, metres(upwind, locale))
                .label(Ink.PLAIN, 0, 0.25 * top, Mark.Side.RIGHT, metres(hill.getHeight(), locale));
        if (twoSlopes) {
            figure.dimension(0, 0, downwind, 0, -10, metres(downwind, locale));
        }
        if (at != 0) {
            figure.dimension(
                    Math.min(0, at), top + 0.15 * size, Math.max(0, at), top + 0.15 * size, 4, metres(at, locale));
        }
        house(figure, at, ground, 0.08 * size);
        return wind(figure, start, top + 0.32 * size, size, locale);
    }

    private static Figure upwindBuilding(double drawn, double height, double distance, Locale locale) {
        Figure.Builder figure = Figure.builder()
                .line(Ink.PLAIN, 1.5, -0.05, 0, 1.1, 0)
                .rectangle(Ink.FAINT, 0.2, 0, 0, 0.25, drawn)
                .dimension(0, 0, 0, drawn, 10, metres(height, locale))
                .dimension(0.25, 0, 0.9, 0, -10, metres(distance, locale));
        house(figure, 0.9, 0, 0.2);
        return wind(figure, 0, drawn + 0.12, 1, locale);
    }

    private static Figure roughness(RoughnessChange change, Locale locale) {
        Figure.Builder figure = Figure.builder()
                .line(Ink.SNOW, 2, 0, 0, 0.4, 0)
                .line(Ink.PLAIN, 1.5, 0.4, 0, 1.1, 0)
                .label(Ink.PLAIN, 0.2, 0, Mark.Side.ABOVE, change.getTerrain())
                .dimension(0.4, 0, 0.95, 0, -10, Numbers.format(change.getDistance(), locale) + " km");
        DoubleStream.of(0.45, 0.58, 0.71).forEach(x -> figure.rectangle(Ink.FAINT, 0.2, x, 0, x + 0.06, 0.07));
        house(figure, 0.95, 0, 0.14);
        return wind(figure, 0, 0.3, 1, locale);
    }

    private static void house(Figure.Builder figure, double x, double y, double size) {
        double half = size / 2;
        figure.area(
                Ink.TIMBER,
                0.4,
                x - half,
                y,
                x + half,
                y,
                x + half,
                y + 0.7 * size,
                x,
                y + 1.1 * size,
                x - half,
                y + 0.7 * size);
    }

    private static Figure wind(Figure.Builder figure, double x, double y, double size, Locale locale) {
        return figure.arrow(Ink.ACCENT, x, y, x + 0.25 * size, y)
                .label(
                        Ink.ACCENT,
                        x + 0.125 * size,
                        y,
                        Mark.Side.ABOVE,
                        TEXT.get("sketch.wind").in(locale))
                .build();
    }
}
