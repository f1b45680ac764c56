package org.kingpost.calculation.ui.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.kingpost.building.Projects;
import org.kingpost.calculation.members.Member;
import org.kingpost.contributions.typeset.Gauge;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Asking;
import org.kingpost.workbench.widgets.Background;
import org.kingpost.workbench.widgets.ElementMenu;

/** Shows a stage. Dragging orbits, or pans with the middle button or Shift; the wheel zooms; a click selects. */
public final class Viewport {
    private static final Messages TEXT = Messages.of(Viewport.class);
    /** After so long without movement, the quick picture gives way to the fine one. */
    private static final int REST_MILLIS = 100;

    private static final double RADIANS_PER_PIXEL = 0.009;

    private final Canvas canvas;
    private final Session session;
    private final Runnable sharpen = this::sharpen;
    private final Background<Optional<Print>> developing;
    private final Asking asking;
    private final List<Asking.Spot> tags = new ArrayList<>();
    private Stage stage = new Stage();
    private Camera camera = Camera.HOME;
    private Optional<Print> print = Optional.empty();
    private Optional<Image> image = Optional.empty();
    private String marked = "";
    private boolean scaled;
    private boolean current;
    private boolean dragged;
    private int lastX;
    private int lastY;

    Viewport(Composite parent, Session session) {
        this.session = session;
        canvas = new Canvas(parent, SWT.NO_BACKGROUND);
        canvas.setData("id", "space");
        canvas.setData(this);
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = TEXT.get("space.help").in(session.locale())));
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(canvas);
        developing = new Background<>(
                canvas,
                Optional.empty(),
                (made, fresh) -> {
                    hang(made);
                    canvas.redraw();
                },
                fresh -> {});
        asking = new Asking(canvas, Asking.Gesture.CLICK, (x, y) -> tags.stream()
                .filter(tag -> current && !dragged && tag.area().contains(x, y))
                .findFirst());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> look(camera));
        canvas.addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            dragged = false;
            lastX = event.x;
            lastY = event.y;
        });
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, event -> {
            if (!dragged
                    && event.button == 1
                    && tags.stream().noneMatch(tag -> tag.area().contains(event.x, event.y))) {
                pick(event.x, event.y);
            }
            dragged = false;
        });
        canvas.addListener(
                SWT.MenuDetect,
                event -> pick(canvas.toControl(event.x, event.y).x, canvas.toControl(event.x, event.y).y));
        canvas.addListener(SWT.MouseDoubleClick, event -> memberAt(event.x, event.y)
                .ifPresentOrElse(member -> session.desk().show("why"), () -> look(Camera.HOME)));
        canvas.addListener(SWT.MouseHover, event -> {
            if (asking.pointedAt().isEmpty()) {
                canvas.setToolTipText(Palette.literal(memberAt(event.x, event.y)
                        .map(this::describe)
                        .orElse(TEXT.get("space.help"))
                        .in(session.locale())));
            }
        });
        canvas.addListener(SWT.MouseWheel, event -> {
            Rectangle room = canvas.getClientArea();
            look(camera.zoomed(
                    Math.pow(1.06, event.count),
                    (event.x - room.width / 2.0) / room.height,
                    (event.y - 0.47 * room.height) / room.height));
        });
        canvas.addListener(SWT.KeyDown, this::press);
        ElementMenu.attach(canvas);
    }

    /** The picture that is shown; empty while there is nothing to show. */
    public Optional<Photograph> photograph() {
        Rectangle room = canvas.getClientArea();
        if (print.filter(shown -> shown.stage() == stage).isEmpty()) {
            hang(stage.isEmpty() || room.width < 2 || room.height < 2 ? Optional.empty() : Optional.of(order(1).get()));
        }
        return print.map(Print::photograph);
    }

    /** Shows a stage, with or without the scale of utilisations. */
    void show(Stage shown, boolean withScale, boolean isCurrent) {
        current = isCurrent;
        stage = shown;
        scaled = withScale;
        invalidate();
    }

    /** Greys the picture, or takes that back. */
    void setCurrent(boolean isCurrent) {
        if (current != isCurrent) {
            current = isCurrent;
            canvas.redraw();
        }
    }

    /** Takes up the selection. */
    void follow() {
        Selection selection = session.selection();
        String now = selection.member().isEmpty()
                ? selection.position().map(Projects::placeOf).orElse("")
                : selection.member();
        if (!now.equals(marked)) {
            marked = now;
            invalidate();
        }
    }

    void look(Camera other) {
        camera = other;
        hang(Optional.empty());
        invalidate();
    }

    /** What is shown stays until the fine picture is there. */
    private void invalidate() {
        developing.cancel();
        canvas.getDisplay().timerExec(REST_MILLIS, sharpen);
        canvas.redraw();
    }

    private void sharpen() {
        if (!canvas.isDisposed() && !stage.isEmpty() && canvas.getSize().x > 1 && canvas.getSize().y > 1) {
            Supplier<Print> fine = order(2);
            developing.request(true, () -> Optional.of(fine.get()));
        }
    }

    private Supplier<Print> order(int fineness) {
        Rectangle room = canvas.getClientArea();
        Stage staged = stage;
        Camera from = camera;
        String selected = marked;
        Photograph.Light light = light();
        return () -> Print.of(
                staged, new Photograph(staged, from, room.width, room.height, fineness, light, selected), room.width);
    }

    private void hang(Optional<Print> other) {
        print = other;
        image.ifPresent(Image::dispose);
        image = Optional.empty();
    }

    private void drag(Event event) {
        int x = event.x - lastX;
        int y = event.y - lastY;
        if ((event.stateMask & (SWT.BUTTON1 | SWT.BUTTON2)) != 0 && (dragged || Math.hypot(x, y) > 3)) {
            dragged = true;
            lastX = event.x;
            lastY = event.y;
            double height = canvas.getSize().y;
            look(
                    (event.stateMask & (SWT.BUTTON2 | SWT.SHIFT)) != 0
                            ? camera.panned(x / height, y / height)
                            : camera.orbited(-x * RADIANS_PER_PIXEL, y * RADIANS_PER_PIXEL));
        }
    }

    private void press(Event key) {
        double step = Math.PI / 24;
        switch (key.keyCode) {
            case SWT.ARROW_LEFT -> look(camera.orbited(step, 0));
            case SWT.ARROW_RIGHT -> look(camera.orbited(-step, 0));
            case SWT.ARROW_UP -> look(camera.orbited(0, -step));
            case SWT.ARROW_DOWN -> look(camera.orbited(0, step));
            case SWT.HOME -> look(Camera.HOME);
            default -> {
                if (key.character == '+' || key.character == '-') {
                    look(camera.zoomed(key.character == '+' ? 1.25 : 0.8, 0, 0));
                }
            }
        }
    }

    private Optional<Member> memberAt(int x, int y) {
        return photograph().flatMap(picture -> picture.memberAt(x, y));
    }

    private void pick(int x, int y) {
        memberAt(x, y)
                .flatMap(member -> Selection.at(member.id(), session.project()))
                .ifPresent(session::select);
    }

    private Text describe(Member member) {
        Optional<Double> utilisation = session.results()
                .position(member.position())
                .map(position -> Staging.utilisations(position).get(member.id()));
        return Text.join(
                "  ·  ",
                member.id(),
                member.profile(),
                utilisation.<Text>map(Gauge::new).orElse(TEXT.get("space.unchecked")));
    }

    private void paint(GC gc) {
        Rectangle room = canvas.getClientArea();
        gc.setBackground(Palette.PAPER);
        gc.fillRectangle(room);
        if (print.isEmpty() || stage.isEmpty()) {
            photograph();
        }
        tags.clear();
        print.ifPresent(shown -> {
            Photograph picture = shown.photograph();
            if (image.isEmpty()) {
                image = Optional.of(shown.image(canvas.getDisplay()));
            }
            gc.drawImage(image.get(), 0, 0);
            Lettering lettering = new Lettering(gc, room, session.locale());
            stage.members.stream()
                    .filter(member -> member.id().equals(marked))
                    .findFirst()
                    .flatMap(member -> lettering.tag(
                            picture.place(member.at(member.length() / 2)).plus(0, -22), describe(member), Ink.ACCENT))
                    .ifPresent(box ->
                            tags.add(new Asking.Spot(box, () -> session.desk().show("why"))));
            shown.stage().tags.forEach(tag -> lettering
                    .tag(picture.place(tag.at()), tag.words(), tag.ink())
                    .filter(box -> shown.stage() == stage)
                    .ifPresent(box ->
                            tags.add(new Asking.Spot(box, () -> session.desk().ask(tag.reason())))));
            lettering.axes(camera);
            if (scaled && !stage.members.isEmpty()) {
                lettering.scale();
            } else {
                lettering.legend(stage.legend);
            }
        });
        if (!current || print.filter(shown -> shown.stage() != stage).isPresent()) {
            gc.setBackground(Palette.PAPER);
            gc.setAlpha(150);
            gc.fillRectangle(room);
        }
    }

    private static Photograph.Light light() {
        int paper = Staging.rgb(Palette.PAPER);
        int rule = Staging.rgb(Palette.RULE);
        return new Photograph.Light(
                paper,
                Palette.mix(paper, rule, 0.25),
                Palette.mix(paper, rule, 0.6),
                Staging.rgb(Palette.of(Ink.PLAIN)),
                Staging.rgb(Palette.of(Ink.ACCENT)));
    }
}
