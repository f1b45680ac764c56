package org.kingpost.calculation;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.kingpost.contributions.Progress;
import org.kingpost.formula.Messages;

/**
 * Tells a progress how many members a run has reached. Give it to the {@link Engine} in place of a cancellation.
 *
 * @noreference Not API.
 */
public final class Pulses implements BooleanSupplier {
    private final Progress progress;
    private final int expected;
    private final AtomicInteger reached = new AtomicInteger();

    /** With no expected count, the share that it tells stays zero. */
    public Pulses(Progress progress, int expected) {
        this.progress = progress;
        this.expected = expected;
    }

    @Override
    public boolean getAsBoolean() {
        int count = reached.getAndIncrement();
        progress.reach(
                Messages.of(Pulses.class).get("progress.members", count),
                expected == 0 ? 0 : Math.min(1, (double) count / expected));
        return false;
    }

    int count() {
        return reached.get();
    }
}
