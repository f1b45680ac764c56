package org.kingpost.ui.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.ui.internal.space.Photograph;
import org.kingpost.calculation.ui.internal.space.Viewport;
import org.kingpost.drawing.Point;
import org.kingpost.positions.ui.plan.DrawingBoard;
import org.kingpost.positions.ui.plan.Scale;
import org.kingpost.workbench.widgets.Asking;

/** Works the plan, the 3D view and the chain of reasons with the mouse. */
record Pointer(Window window) {
    void tool(String name) {
        ToolItem item = Arrays.stream(window.find(ToolBar.class, "plan.tools").getItems())
                .filter(each -> name.equals(each.getData()))
                .findFirst()
                .orElseThrow();
        item.setSelection(true);
        item.notifyListeners(SWT.Selection, new Event());
    }

    /** Clicks a point of the plan, a little beside it as a hand would. */
    void click(double x, double y) {
        Stream.of(SWT.MouseMove, SWT.MouseDown, SWT.MouseUp).forEach(type -> inPlan(type, x, y, 0));
    }

    void hover(double x, double y) {
        inPlan(SWT.MouseMove, x, y, 0);
    }

    void drag(double x, double y, double toX, double toY) {
        inPlan(SWT.MouseDown, x, y, 0);
        inPlan(SWT.MouseMove, toX, toY, SWT.BUTTON1);
        inPlan(SWT.MouseUp, toX, toY, SWT.BUTTON1);
    }

    void keys(String typed) {
        for (char key : typed.toCharArray()) {
            Event event = new Event();
            event.character = key;
            event.keyCode = key;
            window.find(Control.class, "plan").notifyListeners(SWT.KeyDown, event);
        }
    }

    /** Clicks the first place along a member at which the 3D view shows it. */
    void pick(Member member) {
        Control space = window.find(Control.class, "space");
        Photograph picture = ((Viewport) space.getData()).photograph().orElseThrow();
        Point at = IntStream.range(1, 40)
                .mapToObj(i -> picture.place(member.at(member.length() * i / 40)))
                .filter(point ->
                        picture.memberAt((int) point.x(), (int) point.y()).equals(Optional.of(member)))
                .findFirst()
                .orElseThrow();
        send(space, SWT.MouseDown, (int) at.x(), (int) at.y(), 0);
        send(space, SWT.MouseUp, (int) at.x(), (int) at.y(), 0);
        window.settle();
    }

    /** Opens a reason, and returns it with the chain that opens below it. */
    List<TreeItem> unfold(TreeItem item) {
        Event event = new Event();
        event.item = item;
        item.getParent().notifyListeners(SWT.Expand, event);
        window.settle();
        return Stream.iterate(item, Objects::nonNull, each -> each.getExpanded() ? each.getItem(0) : null)
                .toList();
    }

    void choose(TreeItem item) {
        Event event = new Event();
        event.item = item;
        item.getParent().setSelection(item);
        item.getParent().notifyListeners(SWT.Selection, event);
        window.settle();
    }

    /** The load case with this name among all loads on the member that the Why tab shows. */
    TreeItem loadCase(String name) {
        TreeItem[] branches = window.find(Tree.class, "why").getItem(0).getItems();
        return Arrays.stream(branches[branches.length - 1].getItems())
                .filter(item -> item.getText().startsWith(name + " "))
                .findFirst()
                .orElseThrow();
    }

    /** The places in a control at which the pointer turns into a hand, from the top, once there are any. */
    List<Rectangle> numbers(String id) {
        Control control = window.find(Control.class, id);
        Set<Rectangle> found = new LinkedHashSet<>();
        window.await(() -> {
            for (int y = 0; y < control.getSize().y; y += 9) {
                for (int x = 0; x < control.getSize().x; x += 12) {
                    send(control, SWT.MouseMove, x, y, 0);
                    ((Asking) control.getData("asking"))
                            .pointedAt()
                            .filter(area -> control.getCursor() != null)
                            .ifPresent(found::add);
                }
            }
            send(control, SWT.MouseExit, 0, 0, 0);
            return !found.isEmpty();
        });
        return List.copyOf(found);
    }

    void hover(String id, Rectangle area) {
        send(window.find(Control.class, id), SWT.MouseMove, area.x + area.width / 2, area.y + area.height / 2, 0);
    }

    /** Clicks a number, and returns the reason that the Why tab then begins with. */
    TreeItem ask(String id, Rectangle area) {
        send(window.find(Control.class, id), SWT.MouseUp, area.x + area.width / 2, area.y + area.height / 2, 0);
        window.settle();
        return window.find(Tree.class, "why").getItem(0);
    }

    /** Clicks one number after another, until the reason's value begins so. */
    TreeItem ask(String id, String value) {
        List<String> others = new ArrayList<>();
        for (Rectangle area : numbers(id)) {
            TreeItem reason = ask(id, area);
            if (reason.getText(1).replace(',', '.').startsWith(value)) {
                return reason;
            }
            others.add(reason.getText(0) + " " + reason.getText(1));
        }
        throw new AssertionError("No " + value + " among " + others);
    }

    private void inPlan(int type, double x, double y, int buttons) {
        Control plan = window.find(Control.class, "plan");
        Scale scale = ((DrawingBoard) plan.getData()).scale();
        send(
                plan,
                type,
                scale.column(new Point(x, y)) + (scale.pixels() > 30 ? 1 : 0),
                scale.row(new Point(x, y)),
                buttons);
    }

    private static void send(Control control, int type, int x, int y, int buttons) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = 1;
        event.stateMask = buttons;
        control.notifyListeners(type, event);
    }
}
