package org.pairwright.app.gui.session;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/**
 * Background work that may be asked for again at every key. One piece runs at a time, and of those asked for meanwhile
 * only the newest runs next, so results come in order and never queue up. Use it on the UI thread.
 */
public final class Job {
    private static final long NANOS_BETWEEN_REPORTS = 50_000_000;

    private final Threads threads;
    private final Consumer<List<Diagnostic>> report;
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final StringProperty task = new SimpleStringProperty("");
    private final DoubleProperty fraction = new SimpleDoubleProperty(-1);
    private @Nullable Runnable waiting;
    private Runnable cancelRunning = () -> {};

    /** A failure that the caller does not deal with is thrown on the UI thread. */
    public Job(Threads threads) {
        this(threads, failure -> {
            throw new InputException(failure);
        });
    }

    /** Here such a failure goes to {@code report}. */
    public Job(Threads threads, Consumer<List<Diagnostic>> report) {
        this.threads = threads;
        this.report = report;
        busy.subscribe(now -> show("", 0, 0));
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy;
    }

    public boolean isBusy() {
        return busy.get();
    }

    /** What the work last said that it is doing. */
    public ReadOnlyStringProperty taskProperty() {
        return task;
    }

    /** From 0 to 1, or -1 while the end is not known. */
    public ReadOnlyDoubleProperty fractionProperty() {
        return fraction;
    }

    public <T> void submit(Callable<T> work, Consumer<T> done) {
        submit(work, done, report);
    }

    public <T> void submit(Callable<T> work, Consumer<T> done, Consumer<List<Diagnostic>> failed) {
        waiting = () -> cancelRunning = threads.run(work, thenNext(done), thenNext(failed));
        if (!busy.get()) {
            startNext();
        }
    }

    /** For long work, which tells how far it has come. */
    public <T> void submit(Function<Progress, T> work, Consumer<T> done, Consumer<List<Diagnostic>> failed) {
        AtomicLong reported = new AtomicLong(System.nanoTime());
        Progress progress = (what, count, total) -> {
            if (System.nanoTime() - reported.get() > NANOS_BETWEEN_REPORTS) {
                reported.set(System.nanoTime());
                threads.ui().execute(() -> show(what, count, total));
            }
        };
        submit(() -> work.apply(progress), done, failed);
    }

    /** Interrupts what runs and forgets what waits; no result of either arrives. */
    public void cancel() {
        waiting = null;
        cancelRunning.run();
        startNext();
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

    private void show(String what, int count, int total) {
        task.set(total == 0 && count > 0 ? String.format(Locale.ROOT, "%s: %,d", what, count) : what);
        fraction.set(total == 0 ? -1 : (double) count / total);
    }
}
