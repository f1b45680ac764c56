package org.kingpost.workbench.widgets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.kingpost.actions.Derivation;
import org.kingpost.contributions.typeset.Line;
import org.kingpost.contributions.typeset.Typesetter;
import org.kingpost.formula.Trace;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.internal.Application;
import org.kingpost.workbench.internal.why.Answers;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.paint.Screen;

/** Shows what a {@link Typesetter} sets. It is as high as its content, and so belongs in a {@link Scroller}. */
public final class Paper {

    private static final double SIZE = 12;
    private static final int MARGIN = 12;
    private static final int NARROWEST = 200;

    private final Canvas canvas;
    private final Locale locale;
    private final Asking asking;
    private Consumer<Typesetter> content = typesetter -> {};
    private final Fading fading;
    private List<Line> lines = List.of();
    private int setFor = -1;
    private List<Derivation> sources = List.of();
    private Consumer<Trace> stepAsked = upToStep -> ask(answers -> answers.ofStep(upToStep));
    private Consumer<Line.Cell> cellAsked =
            cell -> ask(answers -> answers.ofCell(cell.listing(), cell.row(), cell.column()));

    public Paper(Composite parent, Locale locale) {
        this.locale = locale;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS) {
            @Override
            public Point computeSize(int widthHint, int heightHint, boolean changed) {
                // A grid asks without a width first, and then again with the one that it gives.
                if (widthHint == SWT.DEFAULT) {
                    return new Point(1, 1);
                }
                return new Point(
                        widthHint,
                        (int) (set(widthHint).stream().mapToDouble(Line::height).sum() * Screen.ZOOM) + 2 * MARGIN);
            }
        };
        fading = new Fading(canvas);
        canvas.setBackground(Palette.PAPER);
        canvas.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        canvas.addListener(SWT.Paint, event -> paint(event.gc, event.y, event.y + event.height));
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = words()));
        canvas.setData(this);
        asking = new Asking(canvas, Asking.Gesture.CLICK, this::spotAt);
        asking.offerIn(new Menu(canvas));
    }

    /** Says what a click on a step does, in place of opening it in the Why tab. It gets the calculation up to that step. */
    public void whenAsked(Consumer<Trace> action) {
        stepAsked = action;
    }

    /**
     * The same for a number in a table.
     *
     * @noreference Not API.
     */
    public void whenCellAsked(Consumer<Line.Cell> action) {
        cellAsked = action;
    }

    /** Names the calculations that its content comes from, in which "why?" looks for a number. */
    public void setSources(List<Derivation> behind) {
        sources = behind;
    }

    /** Greys what it shows, or takes that back. */
    public void setCurrent(boolean current) {
        if (fading.setCurrent(current)) {
            asking.forget();
        }
    }

    /** The control; its data is this paper. */
    public Control control() {
        return canvas;
    }

    /** Shows other content, greyed unless it is current. The content is set anew for each width. */
    public void show(Consumer<Typesetter> shown, boolean current) {
        content = shown;
        fading.setCurrent(current);
        setFor = -1;
        asking.forget();
        canvas.redraw();
        Scroller.reflow(canvas);
    }

    /** All that it shows as plain text, for a screen reader. */
    public String words() {
        Transcript transcript = new Transcript();
        Typesetter typesetter = new Typesetter(transcript, locale, Short.MAX_VALUE, SIZE);
        content.accept(typesetter);
        typesetter.lines().forEach(line -> line.paint(transcript, new org.kingpost.drawing.Point(0, 0)));
        return transcript.toString();
    }

    private List<Line> set(int width) {
        if (width != setFor) {
            lines = List.of();
            setFor = width;
            GC gc = new GC(canvas);
            try {
                double room = (Math.max(width, NARROWEST) - 2 * MARGIN) / Screen.ZOOM;
                Typesetter typesetter = new Typesetter(new Screen(gc, false), locale, room, SIZE);
                content.accept(typesetter);
                lines = typesetter.lines();
            } finally {
                gc.dispose();
            }
        }
        return lines;
    }

    private void ask(Function<Answers, Reason> question) {
        Answers answers = new Answers(Application.session(), sources);
        Application.surround().ask(() -> Optional.of(question.apply(answers)));
    }

    private Optional<Asking.Spot> spotAt(int x, int y) {
        List<Line> all = fading.isStale() ? List.of() : set(canvas.getSize().x);
        double top = MARGIN;
        for (Line line : all) {
            top += line.height() * Screen.ZOOM;
            if (y < top) {
                return line.subject()
                        .map(step -> new Asking.Spot(
                                area(other -> other.subject().equals(line.subject())), () -> stepAsked.accept(step)))
                        .or(() -> line.verdict()
                                .map(check -> new Asking.Spot(
                                        area(other -> other.verdict().equals(line.verdict())),
                                        () -> ask(answers -> answers.ofCheck(check)))))
                        .or(() -> cellAt(line, x));
            }
        }
        return Optional.empty();
    }

    private Optional<Asking.Spot> cellAt(Line line, int x) {
        double along = (x - MARGIN) / Screen.ZOOM;
        return line.cells().stream()
                .filter(cell -> cell.left() <= along
                        && along < cell.right()
                        && Answers.hasNumber(cell.listing(), cell.row(), cell.column()))
                .findFirst()
                .map(cell -> {
                    Rectangle row = area(line::equals);
                    return new Asking.Spot(
                            new Rectangle(
                                    MARGIN + (int) (cell.left() * Screen.ZOOM),
                                    row.y - 3,
                                    (int) ((cell.right() - cell.left()) * Screen.ZOOM),
                                    row.height - 1),
                            () -> cellAsked.accept(cell));
                });
    }

    /** What some lines that follow one another cover. */
    private Rectangle area(Predicate<Line> among) {
        double top = MARGIN;
        double height = 0;
        for (Line line : lines) {
            if (among.test(line)) {
                height += line.height() * Screen.ZOOM;
            } else if (height == 0) {
                top += line.height() * Screen.ZOOM;
            }
        }
        return new Rectangle(4, (int) top + 3, canvas.getSize().x - 8, (int) height + 1);
    }

    private void paint(GC gc, int top, int bottom) {
        gc.setBackground(Palette.HOVER);
        asking.pointedAt().ifPresent(gc::fillRectangle);
        Screen screen = new Screen(gc, fading.isStale());
        double y = MARGIN / Screen.ZOOM;
        for (Line line : set(canvas.getSize().x)) {
            if ((y + line.height() + SIZE) * Screen.ZOOM >= top && (y - SIZE) * Screen.ZOOM <= bottom) {
                line.paint(screen, new org.kingpost.drawing.Point(MARGIN / Screen.ZOOM, y));
            }
            y += line.height();
        }
    }
}
