package org.kingpost.workbench;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Shell;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Snapshot;
import org.kingpost.contributions.Progress;
import org.kingpost.formula.Text;

/** What the window does for commands and views. Use it on the UI thread only. */
public interface Desk {
    /** The parent for dialogs. */
    Shell shell();

    /** Brings the view with this identifier to the front. */
    void show(String view);

    /** Opens a number's reason in the Why tab. */
    void explain(Reason reason);

    /** The same for a reason that is worked out in the background. The work must not read the model or the session. */
    default void ask(Supplier<Optional<Reason>> work) {
        work.get().ifPresent(this::explain);
    }

    /** Says something below the tool bar, until the engineer closes it or something else is said. */
    void tell(Text words);

    /**
     * Does long work off the UI thread, with a progress bar and a button that cancels it. What it throws is shown.
     *
     * @param work is told whether it has been cancelled; it must read a {@link Snapshot}, never the model
     * @param done runs on the UI thread, unless the work was cancelled
     */
    <T> void inBackground(Text title, Function<BooleanSupplier, T> work, Consumer<T> done);

    /** As {@link #inBackground}, for work that tells how far it has come. Its progress throws once it is cancelled. */
    <T> void withProgress(Text title, Function<Progress, T> work, Consumer<T> done);

    /** Asks for a file to read, with one of these endings, such as {@code .xlsx}. */
    Optional<Path> fileToRead(Text title, String... endings);

    /** Asks for a file to write, and proposes the project's name and folder. Replacing a file is confirmed. */
    Optional<Path> fileToWrite(Text title, String ending);

    /** A project as File > New makes it, which the window does not show. */
    default Project draft() {
        return draft(session -> {});
    }

    /** The same, after an edit in a session of its own, which neither calculates nor keeps undo. */
    Project draft(Consumer<Session> edit);

    /** Runs the contributed command with this identifier, if it is installed. */
    void run(String command);

    /** Shows a project that has no file yet, unless the engineer keeps the open one for its unsaved work. */
    boolean start(Project project);
}
