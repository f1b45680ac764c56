package org.kingpost.workbench.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.workbench.internal.Application;

/**
 * Lets the numbers in a control be asked "why?". Over one, the pointer is a hand and has a tip, and F4 asks.
 *
 * @noreference Not API.
 */
public final class Asking {
    private static final Messages TEXT = Messages.of(Application.class);
    private static final String KEY = "asking";

    private static Optional<Asking> hovered = Optional.empty();

    private final Control control;
    private Gesture gesture;
    private final BiFunction<Integer, Integer, Optional<Spot>> spots;
    private Supplier<Optional<Spot>> chosen = Optional::empty;
    private Optional<Rectangle> pointedAt = Optional.empty();
    private int x;
    private int y;

    /** What asks, beside F4. */
    public enum Gesture {
        CLICK,
        DOUBLE_CLICK,
        KEY
    }

    /** A number's place in its control, and what asks about it. */
    public record Spot(Rectangle area, Runnable ask) {}

    /** The function finds the number at a pixel. */
    public Asking(Control control, Gesture gesture, BiFunction<Integer, Integer, Optional<Spot>> spots) {
        this.control = control;
        this.gesture = gesture;
        this.spots = spots;
        control.setData(KEY, this);
        control.addListener(SWT.MouseMove, event -> {
            x = event.x;
            y = event.y;
            hovered = Optional.of(this);
            point((event.stateMask & SWT.BUTTON_MASK) == 0 ? at(x, y) : Optional.empty());
        });
        for (int leaving : List.of(SWT.MouseExit, SWT.KeyDown, SWT.MouseWheel, SWT.Dispose)) {
            control.addListener(leaving, event -> leave());
        }
        if (gesture == Gesture.CLICK) {
            control.addListener(SWT.MouseUp, event -> at(event.x, event.y)
                    .filter(spot -> event.button == 1)
                    .ifPresent(this::ask));
        }
    }

    /** Asks about the number under the pointer, or else about the one that is chosen in the control with the focus. */
    public static boolean askNow() {
        Control focus = Display.getCurrent().getFocusControl();
        Optional<Spot> spot = hovered.filter(asking -> asking.control.isVisible())
                .flatMap(asking -> asking.at(asking.x, asking.y))
                .or(() -> focus != null && focus.getData(KEY) instanceof Asking asking
                        ? asking.chosen.get()
                        : Optional.empty());
        hovered.ifPresent(Asking::leave);
        spot.ifPresent(found -> found.ask().run());
        return spot.isPresent();
    }

    /** Changes what the tip tells. */
    void setGesture(Gesture other) {
        gesture = other;
    }

    /** Says what F4 asks about while the control has the focus and the pointer is elsewhere. */
    void setChosen(Supplier<Optional<Spot>> spot) {
        chosen = spot;
    }

    /** Puts "Why?" at the top of a context menu. It asks about the number at which the menu was opened. */
    void offerIn(Menu menu) {
        MenuItem item = new MenuItem(menu, SWT.PUSH, 0);
        item.setText(TEXT.get("view.why").in(Application.session().locale()) + "\tF4");
        item.addListener(SWT.Selection, event -> at(x, y).or(chosen).ifPresent(this::ask));
        control.addListener(SWT.MenuDetect, event -> {
            x = event.detail == SWT.MENU_KEYBOARD ? -1 : control.toControl(event.x, event.y).x;
            y = event.detail == SWT.MENU_KEYBOARD ? -1 : control.toControl(event.x, event.y).y;
            control.setToolTipText(null);
            // A table has not chosen the row yet.
            item.setEnabled(at(x, y).or(chosen).isPresent() || gesture != Gesture.CLICK);
            event.doit &= item.getEnabled() || menu.getItemCount() > 1;
        });
        control.setMenu(menu);
    }

    /** Where the number under the pointer stands. */
    public Optional<Rectangle> pointedAt() {
        return pointedAt;
    }

    /** Forgets the number under the pointer, after the control's content has changed. */
    void forget() {
        point(Optional.empty());
    }

    /** The number under the pointer, or else the chosen one. */
    public Optional<Spot> meant() {
        return hovered.filter(this::equals).flatMap(self -> at(x, y)).or(chosen);
    }

    private Optional<Spot> at(int column, int row) {
        // A dialog would hide the answer.
        return control.getShell().getParent() == null ? spots.apply(column, row) : Optional.empty();
    }

    private void ask(Spot spot) {
        leave();
        spot.ask().run();
    }

    private void leave() {
        hovered = hovered.filter(other -> other != this);
        forget();
    }

    private void point(Optional<Spot> spot) {
        if (!spot.map(Spot::area).equals(pointedAt)) {
            pointedAt = spot.map(Spot::area);
            control.setCursor(spot.isPresent() ? control.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            control.setToolTipText(
                    spot.isPresent()
                            ? TEXT.get("why." + Names.of(gesture))
                                    .in(Application.session().locale())
                            : null);
            if (gesture == Gesture.CLICK) {
                control.redraw();
            }
        }
    }
}
