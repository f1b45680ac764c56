package org.kingpost.actions.wind.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.model.ActionsFactory;
import org.kingpost.actions.model.Body;
import org.kingpost.actions.model.OwnAction;
import org.kingpost.actions.model.OwnLoadCase;
import org.kingpost.actions.wind.model.AttachedCanopy;
import org.kingpost.actions.wind.model.CanopyBlockage;
import org.kingpost.actions.wind.model.Cladding;
import org.kingpost.actions.wind.model.FlatRoofEdge;
import org.kingpost.actions.wind.model.Leakage;
import org.kingpost.actions.wind.model.WindByHand;
import org.kingpost.actions.wind.model.WindFriction;
import org.kingpost.actions.wind.model.WindOpening;
import org.kingpost.actions.wind.model.WindPackage;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Quantity;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.charts.Ladder;

/** What the wind needs to know of a shape, sketched beside the zones that it changes. */
public final class ConditionEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(ConditionEditor.class);

    @Override
    public void build(EditorPage page) {
        EObject element = page.element();
        EObject shape = element.eContainer();
        if (element instanceof FlatRoofEdge edge) {
            InfluenceEditor.sketch(page, locale -> edge(edge, locale));
        } else if (element instanceof WindOpening opening && shape instanceof Body body) {
            InfluenceEditor.sketch(page, locale -> opening(opening, body, locale));
        } else if (element instanceof Cladding cladding) {
            InfluenceEditor.sketch(page, locale -> skins(cladding, locale));
        } else if (element instanceof CanopyBlockage blockage) {
            InfluenceEditor.sketch(page, locale -> blockage(blockage, locale));
        } else if (element instanceof Leakage leakage) {
            InfluenceEditor.sketch(page, locale -> leakage(leakage, locale));
        } else if (element instanceof WindFriction friction) {
            Field surface = Field.of(WindPackage.Literals.WIND_FRICTION__SURFACE);
            List<String> all = surface.key().choices();
            InfluenceEditor.sketch(
                    page,
                    locale -> Ladder.of(
                            surface.label(),
                            all.stream().map(surface::label).toList(),
                            all.indexOf(friction.getSurface()),
                            locale));
        } else if (element instanceof AttachedCanopy canopy && shape instanceof Body body) {
            InfluenceEditor.sketch(page, locale -> attached(canopy, body));
        } else {
            page.keyPicture(() -> Optional.of(SitePlan.of(page.session().project(), shape)));
        }
        if (element instanceof WindByHand) {
            page.button(TEXT.get("by-hand.add"), () -> addOwnWind(page.session()));
        }
    }

    private static void addOwnWind(Session session) {
        session.change(TEXT.get("by-hand.add"), () -> {
            OwnAction action = ActionsFactory.eINSTANCE.createOwnAction();
            action.setId(session.freeId(TEXT.get("by-hand.id").in(session.locale())));
            action.setCategory("wind");
            session.project().getActions().add(action);
            OwnLoadCase loadCase = ActionsFactory.eINSTANCE.createOwnLoadCase();
            loadCase.setId(session.freeId("L1"));
            loadCase.setGroup(TEXT.get("by-hand.group").in(session.locale()));
            action.getLoadCases().add(loadCase);
            session.select(Selection.of(loadCase));
        });
    }

    private static Figure edge(FlatRoofEdge edge, Locale locale) {
        Figure.Builder figure = Figure.builder();
        switch (edge.getType().toLowerCase(Locale.ROOT)) {
            case "parapet" ->
                figure.area(Ink.FAINT, 0.15, 0, -1, 0, 0.4, 0.1, 0.4, 0.1, 0, 1.2, 0, 1.2, -1)
                        .dimension(0, 0, 0, 0.4, 10, InfluenceEditor.metres(edge.getHeight(), locale));
            case "curved" -> {
                List<Point> outline = new ArrayList<>(List.of(new Point(1.2, 0), new Point(1.2, -1), new Point(0, -1)));
                for (int degrees = 0; degrees <= 90; degrees += 10) {
                    double angle = Math.toRadians(degrees);
                    outline.add(new Point(0.5 * (1 - Math.cos(angle)), 0.5 * (Math.sin(angle) - 1)));
                }
                figure.add(new Mark.Area(outline, Ink.FAINT, 0.15))
                        .dimension(0, 0, 0.5, 0, 10, InfluenceEditor.metres(edge.getRadius(), locale));
            }
            default ->
                figure.area(Ink.FAINT, 0.15, 0, -1, 0, -0.5, 0.5, 0, 1.2, 0, 1.2, -1)
                        .dimension(0, 0, 0.5, 0, 10, InfluenceEditor.metres(edge.getWidth(), locale))
                        .label(
                                Ink.PLAIN,
                                0.3,
                                -0.3,
                                Mark.Side.RIGHT,
                                Quantity.of(edge.getPitch(), "°").in(locale));
        }
        return figure.build();
    }

    /** The plan. An opening without a start is drawn in the middle of its wall. */
    private static Figure opening(WindOpening opening, Body body, Locale locale) {
        Figure.Builder figure = Figure.builder();
        if (body.getWidth() == null || body.getLength() == null) {
            return figure.build();
        }
        double width = body.getWidth();
        double length = body.getLength();
        double size = opening.getWidth();
        String face = opening.getFace().toLowerCase(Locale.ROOT);
        boolean alongX = face.equals("front") || face.equals("back");
        Double given = opening.getStart();
        double start = given == null ? ((alongX ? width : length) - size) / 2 : given;
        String text = InfluenceEditor.metres(size, locale);
        figure.rectangle(Ink.FAINT, 0.1, 0, 0, width, length);
        if (face.equals("roof")) {
            double depth = opening.getHeight();
            figure.rectangle(
                    Ink.ACCENT,
                    0.4,
                    (width - size) / 2,
                    (length - depth) / 2,
                    (width + size) / 2,
                    (length + depth) / 2);
        } else if (alongX) {
            double y = face.equals("front") ? 0 : length;
            figure.line(Ink.ACCENT, 4, start, y, start + size, y)
                    .dimension(start, y, start + size, y, y == 0 ? -10 : 10, text);
        } else {
            double x = face.equals("left") ? 0 : width;
            figure.line(Ink.ACCENT, 4, x, start, x, start + size)
                    .dimension(x, start, x, start + size, x == 0 ? 10 : -10, text);
        }
        return figure.label(
                        Ink.FAINT,
                        width / 2,
                        0.04 * length,
                        Mark.Side.ABOVE,
                        TEXT.get("sketch.front").in(locale))
                .build();
    }

    /** A porous skin is dashed, and the stiffer one is thick. */
    private static Figure skins(Cladding cladding, Locale locale) {
        Figure.Builder figure = Figure.builder();
        for (String side : List.of("outer", "inner")) {
            double x = side.equals("outer") ? 0 : 0.4;
            double width = cladding.getSkins().equalsIgnoreCase("stiff-" + side) ? 6 : 2;
            figure.add(new Mark.Line(
                    List.of(new Point(x, 0), new Point(x, 1.5)),
                    Ink.TIMBER,
                    width,
                    cladding.getSkins().equalsIgnoreCase("porous-" + side)));
            figure.label(
                    Ink.PLAIN,
                    x == 0 ? -0.03 : 0.43,
                    0.75,
                    x == 0 ? Mark.Side.LEFT : Mark.Side.RIGHT,
                    TEXT.get("sketch." + side).in(locale));
        }
        if (cladding.isClosedEdges()) {
            figure.line(Ink.PLAIN, 3, 0, 1.5, 0.4, 1.5).line(Ink.PLAIN, 3, 0, 0, 0.4, 0);
        }
        return figure.dimension(0, 0, 0.4, 0, -10, Numbers.format(cladding.getGap(), locale) + " mm")
                .build();
    }

    /** Walls with gaps: all round if they are evenly spread, and else on one side. */
    private static Figure leakage(Leakage leakage, Locale locale) {
        Figure.Builder figure = Figure.builder().rectangle(Ink.FAINT, 0.1, 0, 0, 1, 1.2);
        for (double y = 0.2; y < 1.1; y += 0.4) {
            figure.arrow(Ink.PRESSURE, -0.2, y, 0.15, y);
            if (leakage.isEven()) {
                figure.arrow(Ink.SUCTION, 0.85, y, 1.2, y);
            }
        }
        return figure.label(Ink.PLAIN, 0.5, 0.6, Mark.Side.CENTRE, Numbers.format(leakage.getShare(), locale) + " %")
                .build();
    }

    /** The canopy's plan, with the wall along one of its edges. */
    private static Figure attached(AttachedCanopy canopy, Body body) {
        double x = Objects.requireNonNullElse(body.getWidth(), 1.0);
        double y = Objects.requireNonNullElse(body.getLength(), 1.0);
        double[] wall =
                switch (canopy.getEdge()) {
                    case "left" -> new double[] {0, 0, 0, y};
                    case "right" -> new double[] {x, 0, x, y};
                    case "front" -> new double[] {0, 0, x, 0};
                    default -> new double[] {0, y, x, y};
                };
        return Figure.builder()
                .rectangle(Ink.TIMBER, 0.14, 0, 0, x, y)
                .line(Ink.ACCENT, 5, wall)
                .build();
    }

    private static Figure blockage(CanopyBlockage blockage, Locale locale) {
        return Figure.builder()
                .line(Ink.PLAIN, 1.5, -0.1, 0, 1.7, 0)
                .line(Ink.TIMBER, 3, 0, 1, 1.6, 1)
                .line(Ink.TIMBER, 1.5, 0.15, 0, 0.15, 1)
                .line(Ink.TIMBER, 1.5, 1.45, 0, 1.45, 1)
                .rectangle(Ink.FAINT, 0.3, 0.9, 0, 1.4, blockage.getRatio())
                .label(Ink.PLAIN, 0.52, 0.5, Mark.Side.CENTRE, "φ = " + Numbers.format(blockage.getRatio(), locale))
                .build();
    }
}
