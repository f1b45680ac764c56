package org.kingpost.workbench.widgets;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.kingpost.calculation.Results;
import org.kingpost.workbench.internal.Application;
import org.kingpost.workbench.internal.Recalculation;

/**
 * Works out what a control shows, off the UI thread. The latest request wins. Until its answer is there, the control is
 * told that what it shows is stale. If the work throws, that is shown as a message and the control is emptied.
 */
public final class Background<T> {
    private static final Set<Background<?>> WAITING = new HashSet<>();

    private final Control owner;
    private final T nothing;
    private final BiConsumer<T, Boolean> show;
    private final Consumer<Boolean> mark;
    private final Recalculation<T> runs;
    private List<Object> asked = List.of();
    private boolean current;

    /**
     * Serves a control until that is disposed.
     *
     * @param nothing what is shown for work that has failed
     * @param show shows an answer, greyed unless it is told that it is current
     * @param mark is told whether what is shown already is current
     */
    public Background(Control owner, T nothing, BiConsumer<T, Boolean> show, Consumer<Boolean> mark) {
        this.owner = owner;
        this.nothing = nothing;
        this.show = show;
        this.mark = mark;
        runs = new Recalculation<>(Application.later(owner.getDisplay()));
        owner.addListener(SWT.Dispose, event -> {
            runs.stop();
            WAITING.remove(this);
        });
    }

    /**
     * Whether any control waits for its answer.
     *
     * @noreference Not API.
     */
    public static boolean isAnyWaiting() {
        return !WAITING.isEmpty();
    }

    /**
     * Starts the work, unless the last request had the same inputs.
     *
     * @param areCurrent whether the inputs are those of the project as it stands
     * @param work must read neither the model, nor the session, nor a control
     * @param inputs all that the work depends on, compared by {@code equals}; without any, it always starts
     */
    public void request(boolean areCurrent, Supplier<T> work, Object... inputs) {
        current = areCurrent;
        List<Object> now = Stream.of(inputs).map(Background::comparable).toList();
        if (now.isEmpty() || !now.equals(asked)) {
            asked = now;
            WAITING.add(this);
            runs.start(cancelled -> work.get(), this::answer, thrown -> {
                answer(nothing);
                owner.getDisplay()
                        .getRuntimeExceptionHandler()
                        .accept(thrown instanceof RuntimeException own ? own : new IllegalStateException(thrown));
            });
        }
        mark.accept(current && !isWaiting());
    }

    public boolean isWaiting() {
        return WAITING.contains(this);
    }

    /** Drops the last request. */
    public void cancel() {
        runs.cancel();
        asked = List.of();
        WAITING.remove(this);
    }

    private void answer(T found) {
        WAITING.remove(this);
        show.accept(found, current);
    }

    /** Results are too large to compare. */
    private static Object comparable(Object input) {
        return input instanceof Results ? new Identity(input) : input;
    }

    private record Identity(Object of) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Identity identity && identity.of == of;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(of);
        }
    }
}
