package org.kingpost.ui.tests;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Saves pictures of the window into the folder that the environment's KINGPOST_PICTURES names. */
record Shots(Window window) {
    void resize(int width, int height) {
        // The pointer would raise tool tips in the middle of the screen.
        Display.getCurrent().setCursorLocation(width - 1, 0);
        // Without a window manager, the room that SWT leaves for a frame stays empty.
        Rectangle outer = window.shell().getBounds();
        Rectangle inner = inside(window.shell());
        window.shell().setBounds(0, 0, width + outer.width - inner.width, height + outer.height - inner.height);
        rest();
    }

    /** The dialog that is open, or else the window. */
    void take(String name) {
        rest();
        Rectangle area = inside(Arrays.stream(window.shell().getShells())
                .filter(Shell::isVisible)
                .findFirst()
                .orElse(window.shell()));
        Path file =
                Path.of(Objects.requireNonNull(System.getenv("KINGPOST_PICTURES"), "KINGPOST_PICTURES"), name + ".png");
        if (zoom() > 100) {
            takeDense(area, file);
            return;
        }
        Image image = new Image(Display.getCurrent(), area.width, area.height);
        GC gc = new GC(Display.getCurrent());
        gc.copyArea(image, area.x, area.y);
        gc.dispose();
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        image.dispose();
        loader.save(file.toString(), SWT.IMAGE_PNG);
    }

    /** SWT reads a screen only at 100 %, so AWT reads its true pixels, without GTK. */
    private static void takeDense(Rectangle area, Path file) {
        System.setProperty("awt.robot.gtk", "false");
        try {
            var sizes = new java.awt.Robot()
                    .createMultiResolutionScreenCapture(new java.awt.Rectangle(area.x, area.y, area.width, area.height))
                    .getResolutionVariants();
            javax.imageio.ImageIO.write(
                    (java.awt.image.RenderedImage) sizes.get(sizes.size() - 1), "png", file.toFile());
        } catch (java.io.IOException | java.awt.AWTException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Of the screen, in per cent. */
    static int zoom() {
        return Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100);
    }

    private static Rectangle inside(Shell shell) {
        Rectangle client = shell.getClientArea();
        int top = shell.getMenuBar() == null ? shell.toDisplay(0, 0).y : 0;
        return new Rectangle(shell.toDisplay(0, 0).x, top, client.width, shell.toDisplay(0, client.height).y - top);
    }

    /** Lets the window be painted, and the 3D view be sharpened. */
    private void rest() {
        for (int round = 0; round < 3; round++) {
            AtomicBoolean over = new AtomicBoolean();
            Display.getCurrent().timerExec(160, () -> over.set(true));
            window.await(over::get);
        }
    }
}
