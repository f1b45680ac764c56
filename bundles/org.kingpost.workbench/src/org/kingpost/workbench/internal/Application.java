package org.kingpost.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.kingpost.calculation.Engine;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;

/** Starts the workbench with the file that it is given, or with a new project. */
public final class Application implements IApplication {
    private static Optional<OpenProject> session = Optional.empty();
    private static Optional<Commands> commands = Optional.empty();
    private static Optional<Surround> surround = Optional.empty();

    /** What stands around the views of its window. */
    public static Surround surround() {
        return surround.orElseThrow();
    }

    /** The project of the running workbench. */
    public static OpenProject session() {
        return session.orElseThrow();
    }

    /** The commands of its window. */
    public static Commands commands() {
        return commands.orElseThrow();
    }

    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) throws IOException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        String language = Settings.ofUser().get("language");
        Launch launch = Launch.parse(
                List.of(arguments), language.isEmpty() ? Locale.getDefault() : Locale.forLanguageTag(language));
        configurePlatform();
        Display display = PlatformUI.createDisplay();
        Appearance.apply();
        Runnable endSplash = Splash.show(display);
        Engine engine = new Engine();
        session = Optional.of(new OpenProject(launch.locale(), later(display), engine::calculate));
        Advisor advisor = new Advisor(launch, load(launch), endSplash);
        try {
            PlatformUI.createAndRunWorkbench(display, advisor);
            return EXIT_OK;
        } finally {
            surround.ifPresent(around -> around.safekeeping().close(advisor.settled));
            session().close();
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    /** Runs work on the UI thread, unless the display has gone by then. */
    public static java.util.concurrent.Executor later(Display display) {
        return work -> {
            if (!display.isDisposed()) {
                display.asyncExec(work);
            }
        };
    }

    /** Keeps the IDE's keys out, starts with the same layout each time, and makes GTK's controls compact. */
    private static void configurePlatform() throws IOException {
        DefaultScope.INSTANCE.getNode("org.eclipse.ui").put("KEY_CONFIGURATION_ID", "org.kingpost.workbench.keys");
        // Without a stored layout, the platform's timed save would write workbench.xmi into the current folder.
        DefaultScope.INSTANCE.getNode("org.eclipse.ui.workbench").putInt("WORKBENCH_SAVE_INTERVAL", 0);
        System.setProperty("persistState", "false");
        System.setProperty("clearPersistedState", "true");
        Appearance.prepare();
    }

    /** Opens the file, or else a new project, and returns what the engineer has to be told. */
    private static List<Problem> load(Launch launch) {
        List<Problem> problems = new ArrayList<>(launch.problems());
        try {
            launch.file().map(Path::of).ifPresent(session()::open);
        } catch (RuntimeException thrown) {
            problems.addAll(Faults.problems(thrown));
        }
        try {
            if (session().file().isEmpty()) {
                session().startNew();
            }
        } catch (RuntimeException thrown) {
            problems.addAll(Faults.problems(thrown));
        }
        return problems;
    }

    private static final class Advisor extends WorkbenchAdvisor {
        private final Launch launch;
        private final List<Problem> problems;
        private final Runnable endSplash;
        private boolean reporting;
        /** Whether the engineer has saved the work, or given it up. */
        private boolean settled;

        Advisor(Launch launch, List<Problem> problems, Runnable endSplash) {
            this.endSplash = endSplash;
            this.launch = launch;
            this.problems = problems;
        }

        @Override
        public String getInitialWindowPerspectiveId() {
            return Perspective.ID;
        }

        @Override
        @NonNullByDefault({})
        public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {

            commands = Optional.of(new Commands(session(), window.getWindow()));
            return new Frame(window, session(), commands(), made -> surround = Optional.of(made));
        }

        @Override
        @NonNullByDefault({})
        public void eventLoopException(Throwable thrown) {
            report(thrown);
        }

        @Override
        public void postStartup() {
            endSplash.run();
            Tab.withId("building").show(true);
            surround().welcome(session().file().isEmpty());
            surround().safekeeping().offerWhatWasLeft();
            if (!problems.isEmpty()) {
                report(new Refusal(problems));
            }
        }

        @Override
        public boolean preShutdown() {
            try {
                settled = commands().files().mayLeave();
                return settled;
            } catch (Refusal refusal) {
                report(refusal);
                return false;
            }
        }

        /** Shows a message once the event that threw is over. A fault that repeats behind the message is only logged. */
        private void report(Throwable thrown) {
            if (reporting) {
                Faults.problems(thrown);
                return;
            }
            reporting = true;
            Display.getCurrent().asyncExec(() -> {
                try {
                    Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                            .findFirst()
                            .ifPresent(window -> Faults.show(window.getShell(), thrown, launch.locale()));
                } finally {
                    reporting = false;
                }
            });
        }
    }
}
