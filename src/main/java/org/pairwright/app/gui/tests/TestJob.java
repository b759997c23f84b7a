package org.pairwright.app.gui.tests;

import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Snapshot;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;

/** What one kind of test last found, and the work of finding it. It forgets when another pair opens. */
final class TestJob<T> {

    private final Session session;
    final Job job;
    final ObjectProperty<Optional<T>> found = new SimpleObjectProperty<>(Optional.empty());
    final ObservableList<Diagnostic> failure = FXCollections.observableArrayList();
    /** Whether the pair has changed since it was tested. */
    final BooleanProperty outdated = new SimpleBooleanProperty();

    TestJob(Session session) {
        this.session = session;
        job = session.newJob();
        session.pairProperty().subscribe(pair -> forget());
        session.loadedProperty()
                .subscribe((was, now) ->
                        outdated.set(now != null && (found.get().isPresent() || !failure.isEmpty() || job.isBusy())));
    }

    /** For a test of the chosen mode, which says nothing of another. */
    static <T> TestJob<T> ofMode(Session session) {
        TestJob<T> findings = new TestJob<>(session);
        session.modeProperty().subscribe(mode -> findings.forget());
        return findings;
    }

    /** The mode with the options that a test needs, and the style preferences that the user has ticked. */
    static Pipeline load(Snapshot mode, RunOptions options) {
        return mode.withOptions(options.withPreferences(mode.options().preferences()))
                .pipeline();
    }

    /** Out of sight nothing runs, so that typing never waits for a test. */
    void keepUpToDate(ObservableValue<Boolean> inSight, Runnable again) {
        Runnable check = () -> {
            if (inSight.getValue() && outdated.get()) {
                again.run();
            }
        };
        inSight.subscribe(shown -> check.run());
        outdated.subscribe(stale -> check.run());
    }

    void find(BiFunction<Snapshot, Progress, T> work) {
        boolean wasOutdated = outdated.get();
        outdated.set(false);
        submit(work, () -> {
            // What was found before an edit says nothing of a pair that no longer runs.
            if (wasOutdated) {
                found.set(Optional.empty());
            }
        });
    }

    /** Work that builds on what was found, and leaves it no fresher. */
    void change(BiFunction<Snapshot, Progress, T> work) {
        submit(work, () -> {});
    }

    private void submit(BiFunction<Snapshot, Progress, T> work, Runnable ifRefused) {
        failure.clear();
        session.snapshot()
                .ifPresent(files ->
                        job.submit(progress -> Optional.of(work.apply(files.get(), progress)), found::set, refusal -> {
                            ifRefused.run();
                            failure.setAll(refusal);
                        }));
    }

    private void forget() {
        job.cancel();
        found.set(Optional.empty());
        failure.clear();
        outdated.set(false);
    }
}
