package org.kingpost.workbench.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.kingpost.building.model.Project;
import org.kingpost.contributions.Progress;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Desk;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.internal.why.WhyView;

/** What stands around the views: the tool bar, the notices, and the welcome page that can take the views' place. */
public final class Surround implements Desk {
    private final Shell shell;
    private final OpenProject session;
    private final FileCommands files;
    private final Control views;
    private final Header header;
    private final Notices notices;
    private final Welcome welcome;
    private final Enlargement enlargement;
    private final Safekeeping safekeeping;
    private Project shown;

    Surround(Shell shell, OpenProject session, Commands commands) {
        this.shell = shell;
        this.session = session;
        this.files = commands.files();
        // Of the shell's children, the platform's trim bars have layouts of their own; the views' parent is filled.
        Composite area = Arrays.stream(shell.getChildren())
                .filter(child -> child instanceof Composite composite && composite.getLayout() instanceof FillLayout)
                .map(Composite.class::cast)
                .findFirst()
                .orElseThrow();
        views = area.getChildren()[0];
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        header = new Header(area, session, commands);
        notices = new Notices(area, session.locale());
        welcome = new Welcome(area, session, commands);
        enlargement = new Enlargement(area);
        shell.getDisplay().addFilter(SWT.MouseDoubleClick, event -> {
            if (event.widget instanceof CTabFolder folder) {
                event.display.asyncExec(() -> enlarge(folder));
            }
        });
        views.moveBelow(null);
        for (Control page : List.of(views, welcome.control(), enlargement.control())) {
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(page);
        }
        shell.getDisplay().addFilter(SWT.KeyDown, event -> {
            if (event.widget instanceof Control control && control.getShell() == shell) {
                commands.press(event);
            }
        });
        shown = session.project();
        welcome(false);
        session.follow(area, () -> {
            if (session.project() != shown) {
                shown = session.project();
                notices.close("told");
                welcome(false);
            }
        });
        safekeeping = new Safekeeping(session, notices, files, shell);
    }

    public Safekeeping safekeeping() {
        return safekeeping;
    }

    /** Shows the welcome page, or the views. */
    void welcome(boolean wanted) {
        if (wanted) {
            welcome.fill();
        }
        enlargement.giveBack();
        showOnly(wanted ? List.of(welcome.control()) : List.of(header.control(), views));
    }

    /** Gives the view around a control the whole window, or brings all views back. */
    void enlarge(@Nullable Control control) {
        if (enlargement.isLent()) {
            welcome(false);
            return;
        }
        Enlargement.viewOf(control).ifPresent(view -> {
            enlargement.lend(view);
            showOnly(List.of(header.control(), enlargement.control()));
            view.getParent().layout();
            view.setFocus();
        });
    }

    private void showOnly(List<Control> wanted) {
        for (Control control : List.of(views, header.control(), welcome.control(), enlargement.control())) {
            control.setVisible(wanted.contains(control));
            ((GridData) control.getLayoutData()).exclude = !wanted.contains(control);
        }
        views.getParent().layout();
    }

    @Override
    public Shell shell() {
        return shell;
    }

    @Override
    public void show(String view) {
        welcome(false);
        Tab.withId(view).show(true);
    }

    @Override
    public void explain(Reason reason) {
        ask(() -> Optional.of(reason));
    }

    @Override
    public void ask(Supplier<Optional<Reason>> work) {
        show("why");
        ((WhyView) Tab.withId("why").view()).ask(work);
    }

    @Override
    public void tell(Text words) {
        notices.show("told", words);
    }

    @Override
    public <T> void inBackground(Text title, Function<BooleanSupplier, T> work, Consumer<T> done) {
        welcome(false);
        header.inBackground(title, (cancelled, progress) -> work.apply(cancelled), done, this::fail);
    }

    @Override
    public <T> void withProgress(Text title, Function<Progress, T> work, Consumer<T> done) {
        welcome(false);
        header.inBackground(title, (cancelled, progress) -> work.apply(progress), done, this::fail);
    }

    private void fail(Throwable thrown) {
        Faults.show(shell, thrown, session.locale());
    }

    @Override
    public Optional<Path> fileToRead(Text title, String... endings) {
        return files.toRead(title, endings);
    }

    @Override
    public Optional<Path> fileToWrite(Text title, String ending) {
        return files.toWrite(title, ending);
    }

    @Override
    public Project draft(Consumer<Session> edit) {
        return OpenProject.draft(session.locale(), edit);
    }

    @Override
    public void run(String command) {
        Application.commands().find(command).ifPresent(IAction::run);
    }

    @Override
    public boolean start(Project project) {
        boolean free = files.mayLeave();
        if (free) {
            session.start(project, Optional.empty(), true);
        }
        return free;
    }
}
