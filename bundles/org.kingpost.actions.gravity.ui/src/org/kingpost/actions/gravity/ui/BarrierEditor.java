package org.kingpost.actions.gravity.ui;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.gravity.model.Barrier;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;

/** A barrier, with its edge marked in plan and its post in section. */
public final class BarrierEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(BarrierEditor.class);

    @Override
    public void build(EditorPage page) {
        Barrier barrier = (Barrier) page.element();
        page.keyPicture(() -> Optional.of(new Picture(TEXT.get("barrier.plan"), locale -> plan(barrier, locale))));
        page.pictures(() -> List.of(new Picture(TEXT.get("barrier.section"), locale -> section(barrier, locale))));
    }

    private static Figure plan(Barrier barrier, Locale locale) {
        double width = size(barrier.eContainer(), "width");
        double length = size(barrier.eContainer(), "length");
        boolean alongY = List.of("left", "right").contains(barrier.getEdge());
        double across =
                barrier.getEdge().equals("right") ? width : barrier.getEdge().equals("back") ? length : 0;
        double from = Objects.requireNonNullElse(barrier.getFrom(), 0.0);
        double to = Objects.requireNonNullElse(barrier.getTo(), alongY ? length : width);
        double[] ends = alongY ? new double[] {across, from, across, to} : new double[] {from, across, to, across};
        return Figure.builder()
                .rectangle(Ink.FAINT, 0.08, 0, 0, width, length)
                .line(Ink.ACCENT, 4, ends)
                .dimension(
                        ends[0],
                        ends[1],
                        ends[2],
                        ends[3],
                        alongY == (across == 0) ? 12 : -12,
                        Quantity.of(to - from, "m").in(locale))
                .build();
    }

    private static Figure section(Barrier barrier, Locale locale) {
        double height = barrier.getHeight();
        double acts = Math.min(height, 1.2);
        Figure.Builder figure = Figure.builder()
                .rectangle(Ink.TIMBER, 0.3, -1.2 - barrier.getLever(), -0.15, 0, 0)
                .rectangle(Ink.ACCENT, 0.5, 0, -0.15, 0.05, height)
                .arrow(Ink.IMPOSED, -0.5, acts, 0, acts)
                .label(
                        Ink.IMPOSED,
                        -0.5,
                        acts,
                        Mark.Side.LEFT,
                        barrier.getLoad() == null
                                ? "q_k"
                                : Quantity.of(barrier.getLoad(), "kN/m").in(locale))
                .dimension(0.05, 0, 0.05, height, -14, Quantity.of(height, "m").in(locale))
                .dimension(
                        -barrier.getLever(),
                        -0.15,
                        0,
                        -0.15,
                        -12,
                        Quantity.of(barrier.getLever(), "m").in(locale));
        if (barrier.getWeight() > 0) {
            figure.arrow(Ink.PERMANENT, 0.025, height + 0.3, 0.025, height)
                    .label(
                            Ink.PERMANENT,
                            0.025,
                            height + 0.3,
                            Mark.Side.RIGHT,
                            Quantity.of(barrier.getWeight(), "kN/m").in(locale));
        }
        return figure.build();
    }

    private static double size(EObject shape, String name) {
        return shape.eClass().getEStructuralFeature(name) instanceof EAttribute attribute
                ? Field.of(attribute).number(shape).orElse(0)
                : 0;
    }
}
