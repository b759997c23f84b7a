package org.pairwright.app.gui.session;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.pairwright.source.Diagnostic;

/**
 * Where work runs. The window passes a pool and {@code Platform::runLater}; a test passes {@link #INLINE}, and has its
 * results when the call returns.
 */
public record Threads(Executor worker, Executor ui) {
    public static final Threads INLINE = new Threads(Runnable::run, Runnable::run);

    /** Workers that come and go as needed, and never keep the process alive. */
    public static Threads pooled(Executor ui) {
        return new Threads(
                Executors.newCachedThreadPool(work -> {
                    Thread thread = new Thread(work, "pairwright-worker");
                    thread.setDaemon(true);
                    return thread;
                }),
                ui);
    }

    /**
     * Does the work on a worker, then calls one of the two consumers on the UI thread.
     *
     * @return what cancels it, by interrupting its thread; call it on the UI thread, and neither consumer is called
     */
    public <T> Runnable run(Callable<T> work, Consumer<T> done, Consumer<List<Diagnostic>> failed) {
        AtomicBoolean cancelled = new AtomicBoolean();
        FutureTask<T> task = new FutureTask<>(work) {
            @Override
            protected void done() {
                ui.execute(() -> {
                    if (!cancelled.get()) {
                        deliver(this, done, failed);
                    }
                });
            }
        };
        worker.execute(task);
        return () -> {
            cancelled.set(true);
            task.cancel(true);
        };
    }

    private static <T> void deliver(Future<T> finished, Consumer<T> done, Consumer<List<Diagnostic>> failed) {
        try {
            done.accept(finished.get());
        } catch (ExecutionException e) {
            failed.accept(Failures.explain(Objects.requireNonNullElse(e.getCause(), e)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
