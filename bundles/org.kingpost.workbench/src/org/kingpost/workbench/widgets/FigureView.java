package org.kingpost.workbench.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.kingpost.actions.Derivation;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.workbench.internal.Application;
import org.kingpost.workbench.internal.why.Answers;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.paint.Screen;

/** Shows a figure as large as fits. Its numbers can be asked "why?". */
public final class FigureView {
    private static final Figure NOTHING = Figure.builder().build();

    /** In pixels. */
    private static final float ROOMY = 250;

    private final Canvas canvas;
    private final Background<Figure> drawing;
    private final Asking asking;
    private Figure figure = NOTHING;
    private Picture picture = new Picture(Text.EMPTY, locale -> NOTHING);
    private List<Derivation> sources = List.of();
    private List<Asking.Spot> spots = List.of();
    private final Fading fading;

    public FigureView(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        fading = new Fading(canvas);
        canvas.setBackground(Palette.PAPER);
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        drawing = new Background<>(canvas, NOTHING, this::hang, this::setCurrent);
        asking = new Asking(canvas, Asking.Gesture.CLICK, (x, y) -> spots.stream()
                .filter(spot -> !fading.isStale() && spot.area().contains(x, y))
                .findFirst());
        asking.offerIn(new Menu(canvas));
    }

    /** The control; its data is the figure that it shows. */
    public Control control() {
        return canvas;
    }

    /** Shows a figure, greyed unless it is current. */
    public void show(Figure shown, boolean current) {
        drawing.cancel();
        picture = new Picture(Text.EMPTY, locale -> shown);
        sources = List.of();
        hang(shown, current);
    }

    /**
     * Draws a picture in the {@link Background} and then shows it, greyed unless it is current.
     *
     * @param behind the calculations that its numbers come from
     */
    public void draw(Picture shown, List<Derivation> behind, Locale locale, boolean current) {
        picture = shown;
        sources = behind;
        drawing.request(
                current,
                () -> {
                    try {
                        return shown.figure().apply(locale);
                    } catch (Refusal namedAmongTheProblems) {
                        return NOTHING;
                    }
                },
                shown.figure());
    }

    /** Greys what it shows until it is given something else. */
    public void hold() {
        drawing.cancel();
        setCurrent(false);
    }

    private void setCurrent(boolean current) {
        if (fading.setCurrent(current)) {
            asking.forget();
        }
    }

    private void hang(Figure shown, boolean current) {
        setCurrent(current);
        if (!shown.equals(figure)) {
            spots = List.of();
            asking.forget();
            canvas.redraw();
        }
        figure = shown;
        canvas.setData(shown);
    }

    private void paint(GC gc) {
        if (figure.marks().isEmpty()) {
            return;
        }
        gc.setBackground(Palette.HOVER);
        asking.pointedAt().ifPresent(area -> gc.fillRoundRectangle(area.x, area.y, area.width, area.height, 6, 6));
        Rectangle room = canvas.getClientArea();
        // In a low room the lettering shrinks too, or it would run into itself.
        float shrink = Math.max(0.8f, Math.min(1, room.height / ROOMY));
        Transform transform = new Transform(gc.getDevice(), shrink, 0, 0, shrink, 0, 0);
        gc.setTransform(transform);
        Legible legible = new Legible(new Screen(gc, fading.isStale()));
        figure.paint(legible, room.width / Screen.ZOOM / shrink, room.height / Screen.ZOOM / shrink);
        gc.setTransform(null);
        transform.dispose();
        spots = spots(legible.written, Screen.ZOOM * shrink);
    }

    /** The words with numbers, each with its mark. Marks are painted in their order. */
    private List<Asking.Spot> spots(List<Legible.Word> words, double zoom) {
        List<Map.Entry<String, Mark>> lines = new ArrayList<>();
        for (Mark mark : figure.marks()) {
            String text = mark instanceof Mark.Label label
                    ? label.text()
                    : mark instanceof Mark.Dimension line ? line.text() : "";
            // A bare whole number beside something names it, or marks an axis.
            text.lines()
                    .filter(line -> Answers.hasNumber(line)
                            && (mark instanceof Mark.Dimension || !line.strip().matches("\\d{1,3}")))
                    .forEach(line -> lines.add(Map.entry(line, mark)));
        }
        List<Asking.Spot> found = new ArrayList<>();
        for (Legible.Word word : words) {
            lines.stream()
                    .filter(line -> line.getKey().equals(word.text()))
                    .findFirst()
                    .ifPresent(line -> {
                        lines.remove(line);
                        Rectangle area = new Rectangle(
                                (int) (zoom * word.start().x()) - 3,
                                (int) (zoom * (word.start().y() - word.size())) - 1,
                                (int) (zoom * word.width()) + 7,
                                (int) (zoom * 1.3 * word.size()) + 2);
                        found.add(new Asking.Spot(area, () -> ask(line.getValue(), word.text())));
                    });
        }
        return found;
    }

    private void ask(Mark mark, String words) {
        Answers answers = new Answers(Application.session(), sources);
        Picture shown = picture;
        Application.surround().ask(() -> Optional.of(answers.ofLabel(shown, mark, words)));
    }
}
