package org.kingpost.workbench.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kingpost.workbench.paint.Palette;

/** A list to choose from, which keeps its choice while its entries change. */
public final class Chooser {
    private final Combo combo;
    private List<String> offered = List.of();

    /** A list that runs the action when the user has chosen. */
    public Chooser(Composite parent, String id, Runnable chosen) {
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setData("id", id);
        combo.setVisibleItemCount(20);
        combo.addListener(SWT.Selection, event -> {
            combo.setToolTipText(Palette.literal(combo.getText()));
            chosen.run();
        });
        Scroller.passWheel(combo);
    }

    public Control control() {
        return combo;
    }

    /** Offers entries. The choice stays if it is among them, or else its place in the list, or else it is the first. */
    public void offer(List<String> entries) {
        if (!entries.equals(offered)) {
            offered = List.copyOf(entries);
            int same = entries.indexOf(combo.getText());
            int place = entries.size() == combo.getItemCount() ? combo.getSelectionIndex() : 0;
            combo.setItems(entries.toArray(String[]::new));
            combo.select(same >= 0 ? same : Math.max(place, 0));
        }
        combo.setToolTipText(Palette.literal(combo.getText()));
    }

    /** The place of the choice among the entries; −1 if there are none. */
    public int index() {
        return combo.getSelectionIndex();
    }

    /** Chooses an entry without running the action. */
    public void choose(int index) {
        if (index != index()) {
            combo.select(index);
        }
    }
}
