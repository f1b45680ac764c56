package org.kingpost.workbench.internal.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Control;
import org.kingpost.drawing.internal.Subscripts;
import org.kingpost.workbench.paint.Palette;

/** Measures and paints a form's words. They are not labels, since the system takes far longer to lay out a control. */
final class Captions {
    final Font heading = Palette.font(-1, SWT.BOLD);
    final Font label = Palette.font(-1, SWT.NORMAL);
    final Font note = Palette.font(-2, SWT.NORMAL);

    private final Font subscript = Palette.font(-3, SWT.NORMAL);
    private final TextLayout layout;

    /**
     * Words in a font.
     *
     * @param symbols whether {@code k_mod} in it is set with a subscript
     */
    record Caption(String text, Font font, boolean symbols) {}

    Captions(Control owner) {
        layout = new TextLayout(owner.getDisplay());
        owner.addListener(SWT.Dispose, event -> layout.dispose());
    }

    /** Its height if it is wrapped at a width; 0 if it is empty. */
    int height(Caption caption, int width) {
        return caption.text().isEmpty() ? 0 : set(caption, Math.max(1, width)).getBounds().height;
    }

    /** The width of the widest of some texts, each on one line. It is among the longest three. */
    int widest(Font font, String... texts) {
        return Arrays.stream(texts)
                .sorted(Comparator.comparingInt(text -> -text.length()))
                .limit(3)
                .mapToInt(text -> set(new Caption(text, font, false), -1).getBounds().width)
                .max()
                .orElse(0);
    }

    void paint(GC gc, Caption caption, Color colour, int x, int y, int width) {
        if (!caption.text().isEmpty()) {
            gc.setForeground(colour);
            set(caption, Math.max(1, width)).draw(gc, x, y);
        }
    }

    private TextLayout set(Caption caption, int width) {
        StringBuilder text = new StringBuilder();
        List<Point> lowered = new ArrayList<>();
        for (Subscripts.Run run : caption.symbols()
                ? Subscripts.in(caption.text())
                : List.of(new Subscripts.Run(caption.text(), false))) {
            text.append(run.text());
            if (run.lowered()) {
                lowered.add(new Point(text.length() - run.text().length(), text.length() - 1));
            }
        }
        // Only another text clears the styles.
        layout.setText("");
        layout.setText(text.toString());
        layout.setFont(caption.font());
        layout.setWidth(width);
        for (Point range : lowered) {
            TextStyle style = new TextStyle(subscript, null, null);
            style.rise = -2;
            layout.setStyle(style, range.x, range.y);
        }
        return layout;
    }
}
