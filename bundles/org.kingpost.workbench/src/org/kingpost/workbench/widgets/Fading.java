package org.kingpost.workbench.widgets;

import org.eclipse.swt.widgets.Control;

/** Repaints a control in grey only if its new content keeps it waiting, so that a quick answer does not flicker. */
final class Fading {
    private static final int PATIENCE_MILLIS = 60;

    private final Control control;
    private final Runnable repaint = this::repaint;
    private boolean stale;

    Fading(Control control) {
        this.control = control;
    }

    boolean isStale() {
        return stale;
    }

    /** Says whether that is news. */
    boolean setCurrent(boolean current) {
        if (stale != current) {
            return false;
        }
        stale = !current;
        control.getDisplay().timerExec(current ? -1 : PATIENCE_MILLIS, repaint);
        if (current) {
            control.redraw();
        }
        return true;
    }

    private void repaint() {
        if (!control.isDisposed()) {
            control.redraw();
        }
    }
}
