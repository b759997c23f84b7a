package org.pairwright.app.gui.tests;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;

/** What one kind of test last found, and the work of finding it. It forgets when another pair opens. */
final class Findings<T> {
    /** The pair as it was when the work was asked for. */
    record Subject(Pair pair, String mode, RunOptions options, Map<Path, String> drafts) {
        Pipeline load(RunOptions with) {
            return pair.snapshot(mode, with.withPreferences(options.preferences()))
                    .withDrafts(drafts)
                    .pipeline();
        }
    }

    private final Session session;
    private final Job job;
    private final ObjectProperty<Optional<T>> found = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<Diagnostic> failure = FXCollections.observableArrayList();
    private final BooleanProperty outdated = new SimpleBooleanProperty();

    Findings(Session session) {
        this.session = session;
        job = new Job(session.threads());
        session.pairProperty().subscribe(pair -> forget());
        session.loadedProperty()
                .subscribe((was, now) -> outdated.set(now != null
                        && (found.get().isPresent()
                                || !failure.isEmpty()
                                || job.busyProperty().get())));
    }

    /** For a test of the chosen mode, which says nothing of another. */
    static <T> Findings<T> ofMode(Session session) {
        Findings<T> findings = new Findings<>(session);
        session.modeProperty().subscribe(mode -> findings.forget());
        return findings;
    }

    ReadOnlyObjectProperty<Optional<T>> foundProperty() {
        return found;
    }

    ObservableList<Diagnostic> failure() {
        return failure;
    }

    /** Whether the pair has changed since it was tested. */
    ReadOnlyBooleanProperty outdatedProperty() {
        return outdated;
    }

    Job job() {
        return job;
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

    void find(BiFunction<Subject, Progress, T> work) {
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
    void change(BiFunction<Subject, Progress, T> work) {
        submit(work, () -> {});
    }

    private void submit(BiFunction<Subject, Progress, T> work, Runnable ifRefused) {
        Pair pair = session.pairProperty().get();
        if (pair == null) {
            return;
        }
        String mode = session.modeProperty().get();
        RunOptions options = session.optionsProperty().get();
        Supplier<Map<Path, String>> drafts = session.drafts().texts();
        failure.clear();
        job.submit(
                progress -> work.apply(new Subject(pair, mode, options, drafts.get()), progress),
                result -> found.set(Optional.of(result)),
                refusal -> {
                    ifRefused.run();
                    failure.setAll(refusal);
                });
    }

    private void forget() {
        job.cancel();
        found.set(Optional.empty());
        failure.clear();
        outdated.set(false);
    }
}
