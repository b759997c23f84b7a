package org.pairwright.app.gui.review;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.source.Progress;

/**
 * Brings scores up to date: those in sight, those that no edit has reached, and the rest if they are few or it is asked
 * for. The selected row is measured as accepting would write it. Use it on the UI thread.
 */
final class Measuring {
    /** So many are measured before the table is brought up to date, and asked again what is in sight. */
    private static final int STEP = 200;

    /** Finding that a score still holds takes far less than measuring it. */
    private static final int CHECKED_AT_ONCE = 2_000;

    private record Measured(String state, List<Candidate> candidates) {}

    private interface Work {
        void run(Review review, List<Candidate> candidates, Progress progress);
    }

    /** Work that waits for some scores. */
    private record Errand(List<Long> ids, Consumer<List<Candidate>> then) {}

    private final ReviewViewModel model;
    private final Job job;

    /** Confirms the selected row's numbers. It shows no progress, as it runs at every move of the selection. */
    private final Job selectedJob;

    /** The outdated rows that have been looked at in this state, to see whether an edit has reached them. */
    private final Set<Long> checked = new HashSet<>();

    private final IntegerProperty waiting = new SimpleIntegerProperty();
    private final List<ObservableValue<Boolean>> holds = new ArrayList<>();
    private List<Long> watched = List.of();
    private Optional<Errand> errand = Optional.empty();
    private boolean takesAll;
    private boolean takesNew;
    private boolean isPaused;

    Measuring(Threads threads, ReviewViewModel model) {
        this.model = model;
        job = new Job(threads);
        selectedJob = new Job(threads);
        // What is in sight is left to finish, since the first time that includes translating the whole corpus.
        model.circumstancesProperty()
                .map(Circumstances::state)
                .subscribe(state -> restart(takesAll || state.isEmpty()));
        model.shownProperty().subscribe(shown -> restart(true));
        model.closed().listen(other -> errand = Optional.empty());
        model.listingProperty().subscribe(listing -> goOn());
        job.busyProperty().subscribe(busy -> goOn());
        selectedJob.busyProperty().subscribe(busy -> goOn());
    }

    Job job() {
        return job;
    }

    /** How many scores are missing or out of date; 0 with no corpus. */
    ReadOnlyIntegerProperty waitingProperty() {
        return waiting;
    }

    /** The selected rows and those in sight, the most wanted first. */
    void watch(List<Long> ids) {
        watched = ids;
        goOn();
    }

    /** Measures those of the candidates that are out of date, and then hands them all on. A cancel drops that too. */
    void afterMeasuring(List<Candidate> candidates, Consumer<List<Candidate>> then) {
        errand = Optional.of(new Errand(candidates.stream().map(Candidate::id).toList(), then));
        isPaused = false;
        goOn();
    }

    void measureAll() {
        takesAll = true;
        isPaused = false;
        goOn();
    }

    /** Measures all that have no recommendation yet, as they are listed. */
    void measureNew() {
        takesNew = true;
        isPaused = false;
        goOn();
    }

    /** Keeps the scores that are done. */
    void cancel() {
        isPaused = true;
        takesAll = false;
        takesNew = false;
        errand = Optional.empty();
        job.cancel();
        model.reload();
    }

    /** While other work is about to outdate every score, nothing new is begun. */
    void holdWhile(ObservableValue<Boolean> busy) {
        holds.add(busy);
        busy.subscribe(now -> goOn());
    }

    private void restart(boolean stops) {
        isPaused = true;
        if (stops) {
            job.cancel();
        }
        if (!model.circumstancesProperty().get().isKnown()) {
            selectedJob.cancel();
        }
        checked.clear();
        isPaused = false;
        takesAll = false;
        goOn();
    }

    private void goOn() {
        Circumstances now = model.circumstancesProperty().get();
        List<Candidate> outdated = now.corpus().isEmpty()
                ? List.of()
                : model.listingProperty().get().rows().stream()
                        .map(CandidateRow::candidate)
                        .filter(candidate -> candidate.needsScoring(now.state()))
                        .toList();
        waiting.set(outdated.size());
        if (isPaused || holds.stream().anyMatch(ObservableValue::getValue)) {
            return;
        }
        watched.stream()
                .limit(1)
                .flatMap(id -> model.find(id).stream())
                .filter(each -> now.corpus().isPresent()
                        && !each.needsScoring(now.state())
                        && each.needsScoring(now.state(), Accuracy.AS_WRITTEN))
                .forEach(this::measureSelected);
        if (job.busyProperty().get()) {
            return;
        }
        Set<Long> outdatedIds = errand.isEmpty()
                ? Set.of()
                : outdated.stream()
                        .filter(each -> each.needsRecommending(now.state()))
                        .map(Candidate::id)
                        .collect(Collectors.toSet());
        List<Long> awaited = errand.stream()
                .flatMap(work -> work.ids().stream())
                .filter(outdatedIds::contains)
                .limit(STEP)
                .toList();
        if (errand.isPresent() && awaited.isEmpty()) {
            Errand ready = errand.get();
            errand = Optional.empty();
            ready.then()
                    .accept(ready.ids().stream()
                            .flatMap(id -> model.find(id).stream())
                            .toList());
            goOn();
            return;
        }
        if (outdated.isEmpty()) {
            return;
        }
        List<Candidate> inSight = (awaited.isEmpty() ? watched : awaited)
                .stream()
                        .distinct()
                        .flatMap(id -> model.find(id).stream())
                        .filter(candidate -> candidate.needsScoring(now.state()))
                        .toList();
        List<Candidate> unchecked = outdated.stream()
                .filter(each -> each.effect().isPresent() && !checked.contains(each.id()))
                .limit(CHECKED_AT_ONCE)
                .toList();
        if (inSight.isEmpty() && !unchecked.isEmpty() && outdated.size() > STEP) {
            unchecked.forEach(each -> checked.add(each.id()));
            submit(job, unchecked, Review::carryOver);
            return;
        }
        List<Candidate> next = inSight.isEmpty()
                ? outdated.stream()
                        .filter(each -> takesAll
                                || outdated.size() <= STEP
                                || (takesNew && each.recommendation().isEmpty()))
                        .limit(STEP)
                        .toList()
                : inSight;
        submit(job, next, (review, chosen, progress) -> review.score(chosen, Accuracy.ESTIMATE, progress));
    }

    /** An estimate is seen to be measured. */
    private void measureSelected(Candidate selected) {
        Job runner = selected.effect().filter(Effect::isEstimate).isPresent() ? job : selectedJob;
        if (!runner.busyProperty().get()) {
            submit(
                    runner,
                    List.of(selected),
                    (review, chosen, progress) -> review.score(chosen, Accuracy.AS_WRITTEN, progress));
        }
    }

    private void submit(Job runner, List<Candidate> candidates, Work work) {
        if (candidates.isEmpty() || model.reviews().isEmpty()) {
            return;
        }
        Reviews reviews = model.reviews().get();
        String state = model.circumstancesProperty().get().state();
        List<Long> ids = candidates.stream().map(Candidate::id).toList();
        runner.submit(
                progress -> {
                    Review review = reviews.get();
                    work.run(review, review.store().candidates(ids), progress);
                    return new Measured(review.state(), review.store().candidates(ids));
                },
                measured -> {
                    model.measured(measured.candidates());
                    // The corpus or the store was changed from outside, and asking again would give the same.
                    if (!measured.state().equals(state) || measured.candidates().size() < ids.size()) {
                        isPaused =
                                state.equals(model.circumstancesProperty().get().state());
                        model.reload();
                    }
                },
                failure -> {
                    isPaused = true;
                    errand = Optional.empty();
                    model.obstaclesProperty().set(failure);
                });
    }
}
