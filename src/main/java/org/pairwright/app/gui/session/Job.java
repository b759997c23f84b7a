package org.pairwright.app.gui.session;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;

/** Long work that tells how far it has come. It is asked for as {@link LatestWork} is. Use it on the UI thread. */
public final class Job {
    private static final long NANOS_BETWEEN_REPORTS = 50_000_000;

    private final Threads threads;
    private final LatestWork work;
    private final StringProperty task = new SimpleStringProperty("");
    private final DoubleProperty fraction = new SimpleDoubleProperty(-1);

    public Job(Threads threads) {
        this.threads = threads;
        work = new LatestWork(threads);
        work.busyProperty().subscribe(busy -> show("", 0, 0));
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return work.busyProperty();
    }

    public ReadOnlyStringProperty taskProperty() {
        return task;
    }

    /** From 0 to 1, or -1 while the end is not known. */
    public ReadOnlyDoubleProperty fractionProperty() {
        return fraction;
    }

    public <T> void submit(Function<Progress, T> longWork, Consumer<T> done, Consumer<List<Diagnostic>> failed) {
        AtomicLong reported = new AtomicLong(System.nanoTime());
        Progress progress = (what, count, total) -> {
            if (System.nanoTime() - reported.get() > NANOS_BETWEEN_REPORTS) {
                reported.set(System.nanoTime());
                threads.ui().execute(() -> show(what, count, total));
            }
        };
        work.submit(() -> longWork.apply(progress), done, failed);
    }

    public void cancel() {
        work.cancel();
    }

    private void show(String what, int count, int total) {
        task.set(total == 0 && count > 0 ? String.format(Locale.ROOT, "%s: %,d", what, count) : what);
        fraction.set(total == 0 ? -1 : (double) count / total);
    }
}
