package org.kingpost.actions.ui;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.model.ActionsPackage;
import org.kingpost.actions.model.OwnAreaLoad;
import org.kingpost.actions.model.OwnLineLoad;
import org.kingpost.actions.model.OwnLoad;
import org.kingpost.actions.model.OwnPointLoad;
import org.kingpost.actions.model.OwnSpreadLoad;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Member;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;

/** One of the engineer's loads, drawn along the first member that it is on. */
public final class OwnLoadEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(OwnLoadEditor.class);

    @Override
    public void build(EditorPage page) {
        OwnLoad load = (OwnLoad) page.element();
        page.lead(ActionsPackage.Literals.OWN_LOAD__POSITION);
        page.lead(load.eClass().getEAttributes().toArray(EAttribute[]::new));
        page.keyPicture(() -> Optional.of(
                CaseSketch.onTheStructure(List.of(load), page.session().results())));
        page.pictures(() -> members(load, page.session().results()).stream()
                .limit(1)
                .map(member -> new Picture(
                        TEXT.get("picture.load", member.id()), locale -> figure(load, member.length(), locale)))
                .toList());
    }

    /** Those that a valid load is on. */
    static List<Member> members(OwnLoad load, Results results) {
        List<Double> numbers =
                Field.of(ActionsPackage.Literals.OWN_LOAD__MEMBERS).numbers(load);
        return results.position(load.getPosition()).stream()
                .flatMap(position -> position.members().stream())
                .filter(member -> numbers.isEmpty() || numbers.contains((double) member.number()))
                .toList();
    }

    private static Figure figure(OwnLoad load, double length, Locale locale) {
        double height = length / 8;
        Figure.Builder figure = Figure.builder().line(Ink.TIMBER, 4, 0, 0, length, 0);
        figure.dimension(0, 0, length, 0, -42, Plans.metres(length, locale));
        double start = 0;
        if (load instanceof OwnPointLoad point) {
            start = point.getAt();
            arrow(figure, start, Math.signum(point.getForce()) * height);
            figure.label(
                    Ink.IMPOSED,
                    start,
                    height,
                    Mark.Side.ABOVE,
                    Quantity.of(point.getForce(), "kN").in(locale));
        } else if (load instanceof OwnSpreadLoad spread) {
            start = Objects.requireNonNullElse(spread.getFrom(), 0.0);
            double end = Objects.requireNonNullElse(spread.getTo(), length);
            spread(figure, spread, start, end, height, locale);
            if (end - start < length) {
                figure.dimension(start, 0, end, 0, -16, Plans.metres(end - start, locale));
            }
        }
        if (start > 0) {
            figure.dimension(0, 0, start, 0, -16, Plans.metres(start, locale));
        }
        return figure.build();
    }

    private static void spread(
            Figure.Builder figure, OwnSpreadLoad load, double start, double end, double height, Locale locale) {
        double first = load instanceof OwnLineLoad line ? line.getValue() : ((OwnAreaLoad) load).getValue();
        double last = load instanceof OwnLineLoad line ? Objects.requireNonNullElse(line.getEndValue(), first) : first;
        String unit = load instanceof OwnLineLoad ? "kN/m" : "kN/m²";
        double scale = height / Math.max(1e-9, Math.max(Math.abs(first), Math.abs(last)));
        figure.area(Ink.IMPOSED, 0.15, start, 0, start, Math.abs(first) * scale, end, Math.abs(last) * scale, end, 0);
        for (int i = 0; i <= 6; i++) {
            arrow(figure, start + (end - start) * i / 6, scale * (first + (last - first) * i / 6));
        }
        figure.label(
                Ink.IMPOSED,
                start,
                height,
                Mark.Side.ABOVE,
                Quantity.of(first, unit).in(locale));
        if (last != first) {
            figure.label(
                    Ink.IMPOSED,
                    end,
                    height,
                    Mark.Side.ABOVE,
                    Quantity.of(last, unit).in(locale));
        }
    }

    /** Toward the member for a positive load, and away from it for a negative one. */
    private static void arrow(Figure.Builder figure, double x, double size) {
        if (size != 0) {
            figure.arrow(Ink.IMPOSED, x, Math.max(size, 0), x, Math.max(-size, 0));
        }
    }
}
