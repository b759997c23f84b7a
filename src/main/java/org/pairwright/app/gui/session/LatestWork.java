package org.pairwright.app.gui.session;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.Diagnostic;

/**
 * Work that is asked for again at every key. One piece runs at a time, and of those asked for meanwhile only the newest
 * runs next, so results come in order and never queue up. Use it on the UI thread.
 */
public final class LatestWork {
    private final Threads threads;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private @Nullable Runnable waiting;
    private Runnable cancelRunning = () -> {};

    public LatestWork(Threads threads) {
        this.threads = threads;
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    public <T> void submit(Callable<T> work, Consumer<T> done, Consumer<List<Diagnostic>> failed) {
        waiting = () -> cancelRunning = threads.run(work, thenNext(done), thenNext(failed));
        if (!busy.get()) {
            startNext();
        }
    }

    /** Interrupts what runs and forgets what waits; no result of either arrives. */
    public void cancel() {
        waiting = null;
        cancelRunning.run();
        cancelRunning = () -> {};
        busy.set(false);
    }

    private <T> Consumer<T> thenNext(Consumer<T> consumer) {
        return result -> {
            try {
                consumer.accept(result);
            } finally {
                startNext();
            }
        };
    }

    private void startNext() {
        Runnable next = waiting;
        waiting = null;
        // Finished work would otherwise hold on to all that it used, such as a pair that has since been closed.
        cancelRunning = () -> {};
        busy.set(next != null);
        if (next != null) {
            next.run();
        }
    }
}
