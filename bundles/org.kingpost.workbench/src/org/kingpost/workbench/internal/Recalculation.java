package org.kingpost.workbench.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs work in the background, one piece at a time, and hands on only what the latest piece gives. */
public final class Recalculation<T> {
    private final ExecutorService worker =
            new ThreadPoolExecutor(0, 1, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                Thread thread = new Thread(work, "Kingpost calculation");
                thread.setDaemon(true);
                return thread;
            });
    private final AtomicLong latest = new AtomicLong();
    private final Executor ui;

    /** Hands results on through the executor of the thread that starts the work. */
    public Recalculation(Executor ui) {
        this.ui = ui;
    }

    /**
     * Cancels the work before, and starts this.
     *
     * @param work is told whether it has been cancelled
     * @param failed gets whatever the work threw
     */
    public void start(Function<BooleanSupplier, T> work, Consumer<T> done, Consumer<Throwable> failed) {
        long ticket = latest.incrementAndGet();
        BooleanSupplier cancelled = () -> latest.get() != ticket;
        CompletableFuture.supplyAsync(
                        () -> cancelled.getAsBoolean() ? Optional.<T>empty() : Optional.of(work.apply(cancelled)),
                        worker)
                .whenComplete((result, thrown) -> ui.execute(() -> {
                    if (cancelled.getAsBoolean()) {
                        return;
                    }
                    if (thrown == null) {
                        result.ifPresent(done);
                    } else {
                        failed.accept(Objects.requireNonNullElse(thrown.getCause(), thrown));
                    }
                }));
    }

    /** Cancels the work. */
    public void cancel() {
        latest.incrementAndGet();
    }

    /** Cancels the work for good. */
    public void stop() {
        cancel();
        worker.shutdown();
    }
}
