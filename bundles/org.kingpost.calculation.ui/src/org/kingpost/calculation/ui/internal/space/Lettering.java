package org.kingpost.calculation.ui.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.paint.Screen;

/** Writes over the picture: tags that keep clear of each other, the axes and the legend. */
final class Lettering {
    private static final Messages TEXT = Messages.of(Lettering.class);
    private static final int SCALE = 110;
    private static final int AXIS = 20;

    private final GC gc;
    private final Rectangle room;
    private final Locale locale;
    private final List<Rectangle> taken = new ArrayList<>();

    Lettering(GC gc, Rectangle room, Locale locale) {
        this.gc = gc;
        this.room = room;
        this.locale = locale;
        gc.setAntialias(SWT.ON);
        gc.setFont(Palette.font(-2, SWT.NORMAL));
    }

    /** Writes a tag if there is room for it, and returns where. */
    Optional<Rectangle> tag(org.kingpost.drawing.Point at, Text words, Ink ink) {
        String text = words.in(locale);
        int width = gc.stringExtent(text).x + 10;
        int height = gc.stringExtent(text).y + 2;
        Rectangle box = new Rectangle(
                Math.max(0, Math.min(room.width - width - 1, (int) at.x() - width / 2)),
                (int) at.y() - height / 2,
                width,
                height);
        if (room.contains((int) at.x(), (int) at.y()) && taken.stream().noneMatch(box::intersects)) {
            taken.add(box);
            gc.setBackground(Palette.PAPER);
            gc.fillRoundRectangle(box.x, box.y, width, height, 6, 6);
            gc.setForeground(Palette.of(ink));
            gc.drawRoundRectangle(box.x, box.y, width, height, 6, 6);
            gc.drawString(text, box.x + 5, box.y + 1, true);
            return Optional.of(box);
        }
        return Optional.empty();
    }

    void axes(Camera camera) {
        int x = room.width - AXIS - 14;
        int y = AXIS + 18;
        double sin = Math.sin(camera.yaw());
        double cos = Math.cos(camera.yaw());
        double tilt = Math.sin(camera.pitch());
        double[][] ends = {{cos, sin * tilt}, {sin, -cos * tilt}, {0, -Math.cos(camera.pitch())}};
        gc.setForeground(Palette.NOTE);
        for (int i = 0; i < ends.length; i++) {
            gc.drawLine(x, y, x + (int) (AXIS * ends[i][0]), y + (int) (AXIS * ends[i][1]));
            gc.drawString(
                    "xyz".substring(i, i + 1),
                    x - 3 + (int) (1.35 * AXIS * ends[i][0]),
                    y - 8 + (int) (1.35 * AXIS * ends[i][1]),
                    true);
        }
    }

    void legend(Text words) {
        gc.setForeground(Palette.NOTE);
        gc.drawString(Screen.shortened(gc, words.in(locale), room.width - 16), 8, top(), true);
    }

    /** The colours from 0 to 1, then those of members that fail and that have no result. */
    void scale() {
        int x = write("0", 8);
        for (int i = 0; i < SCALE; i++) {
            gc.setBackground(Palette.ofUtilisation((double) i / SCALE));
            gc.fillRectangle(x + i, top() + 3, 1, 9);
        }
        x = write("1", x + SCALE + 4) + 8;
        gc.setBackground(Palette.ofUtilisation(2));
        gc.fillRectangle(x, top() + 3, 16, 9);
        gc.setForeground(gc.getDevice().getSystemColor(SWT.COLOR_WHITE));
        gc.drawLine(x + 1, top() + 12, x + 9, top() + 3);
        gc.drawLine(x + 7, top() + 12, x + 15, top() + 3);
        x = write(TEXT.get("space.fails").in(locale), x + 20) + 8;
        gc.setBackground(Palette.STALE);
        gc.fillRectangle(x, top() + 3, 16, 9);
        write(TEXT.get("space.unchecked").in(locale), x + 20);
    }

    private int write(String text, int x) {
        gc.setForeground(Palette.NOTE);
        gc.drawString(text, x, top(), true);
        return x + gc.stringExtent(text).x + 4;
    }

    private int top() {
        return room.height - gc.stringExtent("0").y - 4;
    }
}
