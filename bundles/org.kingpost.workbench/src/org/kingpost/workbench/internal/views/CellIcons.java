package org.kingpost.workbench.internal.views;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.TreeItem;
import org.kingpost.workbench.paint.Icons;

/** Sets the icons of rows. GTK shows a cell's image at 100 % on any screen, so on a denser one it is painted over a blank. */
final class CellIcons {
    private static final String KEY = "icon.";
    private static final boolean PAINTED =
            SWT.getPlatform().equals("gtk") && Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100) > 100;

    private CellIcons() {}

    static void set(TreeItem item, int column, @Nullable Image icon) {
        item.setImage(column, inPlaceOf(icon, item, column, item.getParent()));
    }

    static void set(TableItem item, int column, Image icon) {
        item.setImage(column, inPlaceOf(icon, item, column, item.getParent()));
    }

    private static @Nullable Image inPlaceOf(@Nullable Image icon, Item item, int column, Control rows) {
        if (!PAINTED) {
            return icon;
        }
        if (rows.getData(KEY) == null) {
            rows.setData(KEY, Boolean.TRUE);
            rows.addListener(SWT.PaintItem, CellIcons::paint);
        }
        item.setData(KEY + column, icon);
        rows.redraw();
        return icon == null ? null : Icons.named("blank");
    }

    private static void paint(Event event) {
        if (event.item.getData(KEY + event.index) instanceof Image icon) {
            Rectangle place = event.item instanceof TreeItem item
                    ? item.getImageBounds(event.index)
                    : ((TableItem) event.item).getImageBounds(event.index);
            Rectangle size = icon.getBounds();
            event.gc.drawImage(
                    icon,
                    place.x + Math.max(0, place.width - size.width) / 2,
                    event.y + (event.height - size.height) / 2);
        }
    }
}
