package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.kingpost.building.Projects;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Mark;
import org.kingpost.workbench.internal.Application;
import org.kingpost.workbench.internal.OpenProject;
import org.kingpost.workbench.internal.Tab;
import org.kingpost.workbench.internal.editor.Columns;
import org.kingpost.workbench.widgets.Background;
import org.kingpost.workbench.widgets.Paper;

/** Works the running workbench through its controls, as a user would. */
final class Window {
    /** Only keeps a hung run from hanging the build. */
    private static final long PATIENCE_MILLIS = 400_000;

    final OpenProject session = Application.session();

    private final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    private final Display display = window.getShell().getDisplay();

    /** Opens a copy of an example, and returns the copy. */
    Path open(String example, Path copy) throws IOException {
        Path file = Files.copy(Path.of(System.getProperty("kingpost.root"), "examples", example), copy);
        session.open(file);
        settle();
        return file;
    }

    Shell shell() {
        return window.getShell();
    }

    /** Runs the event loop until the results are current and all is painted. */
    void settle() {
        await(() -> session.isCurrent() && !Background.isAnyWaiting());
    }

    void await(BooleanSupplier condition) {
        long end = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (display.readAndDispatch() || !condition.getAsBoolean()) {
            if (System.currentTimeMillis() > end) {
                fail("The window never came to rest");
            }
            if (!condition.getAsBoolean()) {
                display.timerExec(20, () -> {});
                display.sleep();
            }
        }
    }

    /** Runs a command as its menu item would. */
    void command(String name) {
        start(name);
        settle();
    }

    /** The same, without waiting for the run, as a key that is held down would. */
    void start(String name) {
        org.eclipse.jface.action.IAction action = Application.commands().get(name);
        assertThat(action.isEnabled()).as("%s is enabled", name).isTrue();
        action.run();
    }

    /** Presses a button or a card. */
    void press(String id) {
        Control control = find(Control.class, id);
        Event event = new Event();
        event.character = ' ';
        assertThat(control.isEnabled()).as("%s is enabled", id).isTrue();
        control.notifyListeners(control instanceof Button ? SWT.Selection : SWT.KeyDown, event);
        settle();
    }

    /** Does something that opens a message, presses the button at this place, and returns the message's words. */
    String answering(int button, Runnable action) {
        List<String> read = new ArrayList<>();
        Listener shown = event -> {
            if (event.widget instanceof Shell dialog && dialog != shell()) {
                display.asyncExec(() -> {
                    read.add(all(dialog)
                            .filter(Label.class::isInstance)
                            .map(label -> ((Label) label).getText())
                            .collect(Collectors.joining(" ")));
                    all(dialog)
                            .filter(control -> control instanceof Button
                                    && Integer.valueOf(button).equals(control.getData()))
                            .findFirst()
                            .ifPresent(control -> control.notifyListeners(SWT.Selection, new Event()));
                });
            }
        };
        display.addFilter(SWT.Show, shown);
        try {
            action.run();
            settle();
        } finally {
            display.removeFilter(SWT.Show, shown);
        }
        return String.join("\n", read);
    }

    /** Does something that opens a dialog, and works that; it is closed afterwards if it is still open. */
    void inDialog(Runnable action, Runnable work) {
        List<Throwable> failures = new ArrayList<>();
        Listener shown = event -> {
            if (event.widget instanceof Shell dialog && dialog.getParent() == shell()) {
                display.asyncExec(() -> {
                    try {
                        work.run();
                    } catch (RuntimeException | AssertionError failure) {
                        failures.add(failure);
                    }
                    if (!dialog.isDisposed()) {
                        dialog.close();
                    }
                });
            }
        };
        display.addFilter(SWT.Show, shown);
        try {
            action.run();
        } finally {
            display.removeFilter(SWT.Show, shown);
        }
        if (!failures.isEmpty()) {
            throw new AssertionError(failures.get(0));
        }
    }

    /** Waits until long work is over, and its results are calculated. */
    void finishWork() {
        await(() -> !find(Button.class, "work.cancel").getVisible());
        settle();
    }

    /** Clicks an element in the tree. */
    void select(String id) {
        Event event = new Event();
        event.item = item(id).orElseThrow();
        find(Tree.class, "building").setSelection((TreeItem) event.item);
        find(Tree.class, "building").notifyListeners(SWT.Selection, event);
        settle();
    }

    Optional<TreeItem> item(String id) {
        return items(find(Tree.class, "building").getItems())
                .filter(item -> Projects.placeOf((EObject) item.getData()).equals(id))
                .findFirst();
    }

    /** Types into a field and presses Enter, without waiting for the run. */
    void type(String id, String text) {
        Control entry = find(Control.class, id);
        if (entry instanceof Combo combo) {
            combo.setText(text);
        } else {
            ((Text) entry).setText(text);
        }
        entry.notifyListeners(SWT.DefaultSelection, new Event());
    }

    void enter(String field, String text) {
        type("field." + field, text);
        settle();
    }

    /** Chooses the first entry of a list that contains these words. */
    void choose(String id, String words) {
        Combo combo = find(Combo.class, id);
        choose(
                id,
                IntStream.range(0, combo.getItemCount())
                        .filter(i -> combo.getItem(i).contains(words))
                        .findFirst()
                        .orElseThrow());
    }

    void choose(String id, int index) {
        find(Combo.class, id).select(index);
        find(Combo.class, id).notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** Picks an entry of the Add menu by the title of its class. */
    void add(String type) {
        String title = org.kingpost.workbench.internal.Addition.all().stream()
                .filter(addition -> addition.type().getName().equals(type))
                .findFirst()
                .orElseThrow()
                .title()
                .in(session.locale());
        addMenu().stream()
                .filter(item -> item.getText().equals(title))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        settle();
    }

    List<MenuItem> addMenu() {
        Menu menu = find(ToolBar.class, "tools").getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        return leaves(menu).toList();
    }

    List<List<String>> rows(String id) {
        Table table = find(Table.class, id);
        return Arrays.stream(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .toList())
                .toList();
    }

    void clickRow(String id, int index) {
        Table table = find(Table.class, id);
        table.setSelection(index);
        Event event = new Event();
        event.item = table.getItem(index);
        table.notifyListeners(SWT.Selection, event);
        settle();
    }

    void showTab(String id) {
        Tab.withId(id).show(true);
        settle();
    }

    /** What a control and all in it say. */
    String words(String id) {
        return words(find(Control.class, id));
    }

    /** All that the editor's two pictures show. */
    List<Mark> marks() {
        return Stream.of("editor.key", "editor.picture")
                .map(id -> find(Control.class, id))
                .filter(picture -> picture.isVisible() && picture.getData() instanceof Figure)
                .flatMap(picture -> ((Figure) picture.getData()).marks().stream())
                .toList();
    }

    /** What stands below a field. */
    String note(String id) {
        return ((org.kingpost.workbench.internal.editor.Input)
                        find(Control.class, id).getData())
                .note();
    }

    boolean shows(String id) {
        return all(shell()).anyMatch(control -> id.equals(control.getData("id")) && control.isVisible());
    }

    String words(Control root) {
        return all(root).flatMap(Window::ownWords).collect(Collectors.joining("\n"));
    }

    String menuWords() {
        return Stream.concat(leaves(shell().getMenuBar()), addMenu().stream())
                .map(MenuItem::getText)
                .collect(Collectors.joining("\n"));
    }

    <T extends Control> T find(Class<T> type, String id) {
        return type.cast(Stream.concat(Stream.of(shell()), Arrays.stream(shell().getShells()))
                .flatMap(Window::all)
                .filter(control -> id.equals(control.getData("id")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No control " + id)));
    }

    static Stream<String> ownWords(Control control) {
        if (control.getData() instanceof Paper paper) {
            return Stream.of(paper.words());
        }
        if (control.getData() instanceof Columns form) {
            return Stream.of(form.words());
        }
        if (control.getData() instanceof Figure figure) {
            return figure.marks().stream()
                    .map(mark -> mark instanceof Mark.Label label
                            ? label.text()
                            : mark instanceof Mark.Dimension line ? line.text() : "");
        }
        if (control instanceof Table table) {
            return Stream.concat(
                    Arrays.stream(table.getColumns()).map(TableColumn::getText),
                    Arrays.stream(table.getItems()).flatMap(item -> IntStream.range(0, table.getColumnCount())
                            .mapToObj(item::getText)));
        }
        if (control instanceof Tree tree) {
            return items(tree.getItems()).map(TreeItem::getText);
        }
        if (control instanceof CTabFolder folder) {
            return Arrays.stream(folder.getItems()).map(CTabItem::getText);
        }
        if (control instanceof Combo combo) {
            return Arrays.stream(combo.getItems());
        }
        if (control instanceof CLabel label) {
            return Stream.ofNullable(label.getText());
        }
        return Stream.of(
                control instanceof Label label
                        ? label.getText()
                        : control instanceof Button button ? button.getText() : "");
    }

    private static Stream<MenuItem> leaves(Menu menu) {
        return Arrays.stream(menu.getItems())
                .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
                .flatMap(item -> item.getMenu() == null ? Stream.of(item) : leaves(item.getMenu()));
    }

    private static Stream<TreeItem> items(TreeItem[] items) {
        return Arrays.stream(items).flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
    }

    static Stream<Control> all(Control root) {
        Control[] children = root instanceof Composite parent ? parent.getChildren() : new Control[0];
        return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(Window::all));
    }
}
