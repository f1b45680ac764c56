package org.kingpost.workbench.internal.editor;

import org.eclipse.swt.graphics.Rectangle;
import org.kingpost.workbench.internal.editor.Captions.Caption;

/** Where the parts of a field stand, from its top left corner. */
record Cell(Rectangle label, Rectangle entry, Rectangle unit, Rectangle note) {
    private static final int LABEL = 140;
    private static final int UNIT = 42;
    private static final int GAP = 6;

    /** The label stands above the entry if it is long, or if a word of it or an entry of the list would be cut off. */
    static Cell of(Captions captions, Caption label, Entry entry, Caption unit, Caption note, int width) {
        int after = unit.text().isEmpty() ? 0 : Math.max(UNIT, captions.widest(unit.font(), unit.text()) + 1) + GAP;
        boolean above = label.text().isEmpty()
                || captions.widest(label.font(), label.text()) > 1.7 * LABEL
                || captions.widest(label.font(), label.text().split(" ")) > LABEL
                || entry.neededWidth(captions) > width - LABEL - GAP - after;
        int left = above ? 0 : LABEL + GAP;
        int words = captions.height(label, above ? width : LABEL);
        int box = entry.height(width);
        int middle = above ? words + box / 2 : Math.max(words, box) / 2;
        int line = captions.height(unit, after);
        return new Cell(
                new Rectangle(0, above ? 0 : middle - words / 2, above ? width : LABEL, words),
                new Rectangle(left, middle - box / 2, Math.max(1, width - left - after), box),
                new Rectangle(width - after + GAP, middle - line / 2, after, line),
                new Rectangle(
                        0, (above ? words + box : Math.max(words, box)) + 1, width, captions.height(note, width)));
    }

    int width() {
        return note.width;
    }

    int height() {
        return note.y + note.height;
    }
}
