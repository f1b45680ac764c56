package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.kingpost.building.Projects;
import org.kingpost.calculation.Engine;
import org.kingpost.calculation.Status;
import org.kingpost.contributions.Progress;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Calculated;
import org.kingpost.workbench.internal.OpenProject;
import org.kingpost.workbench.internal.Recalculation;
import org.kingpost.workbench.widgets.Background;

class BackgroundRunTest extends InTheHouse {
    private final BlockingQueue<Runnable> toUi = new LinkedBlockingQueue<>();

    @Test
    void aFaultInARunLeavesNoOldResultStanding() throws InterruptedException {
        AtomicBoolean faulty = new AtomicBoolean();
        OpenProject session = new OpenProject(Locale.ENGLISH, toUi::add, (snapshot, cancelled) -> {
            if (faulty.get()) {
                throw new LinkageError("thrown by the test");
            }
            return new Engine().calculate(snapshot);
        });
        session.open(file);
        toUi.take().run();
        assertThat(session.results().status()).isEqualTo(Status.PASSED);

        faulty.set(true);
        session.change(Text.EMPTY, () -> Projects.set(session.project(), "R1.h", "100"));
        assertThat(session.isCurrent()).isFalse();
        toUi.take().run();

        assertThat(session.results().status()).isEqualTo(Status.NOT_VERIFIED);
        assertThat(session.results().positions()).isEmpty();
        assertThat(session.results().problems().get(0).in(Locale.ENGLISH)).contains("thrown by the test");
        session.close();
    }

    @Test
    void aViewIsGreyUntilItsLatestAnswerAndEmptiedByAFault() {
        List<String> told = new ArrayList<>();
        Background<String> work = new Background<>(
                window.shell(),
                "nothing",
                (words, current) -> told.add(words + " " + current),
                current -> told.add("" + current));
        work.request(true, () -> "overtaken", 1);
        work.request(true, () -> "latest", 2);
        window.settle();
        work.request(true, () -> "needless", 2);
        work.request(false, () -> "needless", 2);
        work.request(
                true,
                () -> {
                    throw new LinkageError("thrown by the test");
                },
                3);
        window.settle();

        assertThat(told).containsExactly("false", "false", "latest true", "true", "false", "false", "nothing true");
        assertThat(thrown.remove(0)).hasMessageContaining("thrown by the test");
    }

    @Test
    void theLookoutSeesACalculationThatTheWindowMakesOnTheUiThread() {
        Lookout lookout = new Lookout();
        window.session.change(Text.EMPTY, () -> Projects.set(window.session.project(), "R1.h", "200"));
        Calculated copy = new Calculated(window.session);
        window.await(() -> !lookout.seen().isEmpty()
                || copy.results(Progress.NONE).positions().isEmpty());

        assertThat(lookout.stop()).anyMatch(seen -> seen.contains("Calculated"));
    }

    @Test
    void aRunThatIsOvertakenIsCancelledAndNeverShown() throws InterruptedException {
        Recalculation<String> runs = new Recalculation<>(toUi::add);
        Semaphore started = new Semaphore(0);
        Semaphore overtaken = new Semaphore(0);
        AtomicBoolean told = new AtomicBoolean();
        List<Object> shown = new ArrayList<>();
        runs.start(
                cancelled -> {
                    started.release();
                    overtaken.acquireUninterruptibly();
                    told.set(cancelled.getAsBoolean());
                    return "first";
                },
                shown::add,
                shown::add);
        started.acquire();
        runs.start(cancelled -> Thread.currentThread().getName(), shown::add, shown::add);
        overtaken.release();
        toUi.take().run();
        toUi.take().run();

        assertThat(told).isTrue();
        assertThat(shown).containsExactly("Kingpost calculation");
        runs.stop();
    }
}
