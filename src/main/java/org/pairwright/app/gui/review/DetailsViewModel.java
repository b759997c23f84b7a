package org.pairwright.app.gui.review;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.app.gui.session.TracedCandidate;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.JudgementCounts;
import org.pairwright.learn.review.Judgements;
import org.pairwright.learn.review.Preview;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.RunningEffect;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Progress;

/** The selected candidate's sentences and XML, and the effect of all that is accepted. Use it on the UI thread. */
final class DetailsViewModel {
    /** What a candidate changes, in the corpus and in the files. */
    record Details(
            Candidate candidate,
            List<SentenceChange> changes,
            Judgements judgements,
            Optional<TracedCandidate> traced) {}

    record Overall(RunningEffect effect, JudgementCounts judged, Judgements judgements) {}

    private static final Preview AWAITED = Preview.of("Working it out…");

    private final ReviewViewModel model;
    private final Job detailing;
    private final Job previewing;
    private final Job summing;
    private final ObjectProperty<Optional<Details>> details = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Preview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Overall>> overall = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Long> selected = Optional.empty();
    private Optional<Candidate> asked = Optional.empty();

    DetailsViewModel(Threads threads, ReviewViewModel model) {
        this.model = model;
        detailing = new Job(threads);
        previewing = new Job(threads);
        summing = new Job(threads);
        model.listingProperty().subscribe(listing -> select(selected));
        model.circumstancesProperty().subscribe(circumstances -> {
            load();
            sum();
        });
        model.closed().listen(other -> {
            summing.cancel();
            overall.set(Optional.empty());
        });
    }

    ReadOnlyObjectProperty<Optional<Details>> detailsProperty() {
        return details;
    }

    ReadOnlyObjectProperty<Optional<Preview>> previewProperty() {
        return preview;
    }

    ReadOnlyObjectProperty<Optional<Overall>> overallProperty() {
        return overall;
    }

    ReadOnlyBooleanProperty summingProperty() {
        return summing.busyProperty();
    }

    void select(Optional<Long> id) {
        selected = id;
        if (!id.flatMap(model::find).equals(asked)) {
            load();
        }
    }

    /** The judgements of what is accepted now add up to this. */
    void judged(JudgementCounts tally) {
        overall.set(overall.get().map(was -> new Overall(was.effect(), tally, was.judgements())));
    }

    /** The sentences are stored, so they need not wait for the dictionaries. */
    private void load() {
        Optional<Long> before = asked.map(Candidate::id);
        asked = selected.flatMap(model::find);
        if (asked.isEmpty()) {
            detailing.cancel();
            previewing.cancel();
            details.set(Optional.empty());
            preview.set(Optional.empty());
            return;
        }
        Candidate candidate = asked.get();
        if (!before.equals(selected)) {
            preview.set(Optional.of(AWAITED));
        }
        model.reviews().ifPresent(now -> {
            detailing.submit(
                    () -> new Details(
                            candidate,
                            now.get().changes(candidate),
                            now.get().judgements(),
                            traced(candidate, now.get())),
                    found -> details.set(Optional.of(found)),
                    model.obstaclesProperty()::set);
            previewing.submit(
                    () -> now.get().store().candidates(List.of(candidate.id())).stream()
                            .findFirst()
                            .map(now.get()::preview),
                    found -> {
                        if (selected.equals(Optional.of(candidate.id()))) {
                            preview.set(found);
                        }
                    },
                    model.obstaclesProperty()::set);
        });
    }

    /** It follows the edits that are made in the workbench. */
    private static Optional<TracedCandidate> traced(Candidate candidate, Review review) {
        UnaryOperator<Snapshot> accepting = files ->
                files.withDrafts(ReviewFactory.review(files.pair(), files.name(), files.options(), files.drafts())
                        .after(review)
                        .accepting(candidate)
                        .drafts());
        return Optional.of(new TracedCandidate(candidate.proposal().readable(), accepting, false))
                .filter(traced -> candidate.decision() != Decision.ACCEPTED);
    }

    private void sum() {
        Optional<RunningEffect> earlier = overall.get().map(Overall::effect);
        model.reviews()
                .filter(now -> model.circumstancesProperty().get().isKnown())
                .ifPresent(now -> summing.submit(
                        () -> {
                            Judgements judgements = now.get().judgements();
                            return RunningEffect.of(now.get(), earlier, Progress.NONE)
                                    .map(effect -> new Overall(effect, judgements.tally(effect.changes()), judgements));
                        },
                        overall::set,
                        model.obstaclesProperty()::set));
    }
}
