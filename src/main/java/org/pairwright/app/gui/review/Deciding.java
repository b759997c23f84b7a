package org.pairwright.app.gui.review;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pairwright.app.gui.review.ActionQueue.Notice;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.DecisionPlan;
import org.pairwright.learn.review.Review;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Quantity;

/**
 * Decisions, and undoing them. They show at once. Those made while one is being written are written together, so the
 * keys never wait for the files. Use it on the UI thread.
 */
final class Deciding {
    /** Decisions that are written together. They are added to on the UI thread until a worker takes them. */
    private static final class Batch {
        private final Map<Long, Decision> decisions = new LinkedHashMap<>();
        private final List<Map<Long, Decision>> steps = new ArrayList<>();
        /** The steps of the history that it takes back, the oldest first. */
        private final Deque<Map<Long, Decision>> undone = new ArrayDeque<>();

        private final boolean bothWays;
        private boolean isTaken;

        Batch(boolean bothWays) {
            this.bothWays = bothWays;
        }

        synchronized boolean add(Map<Long, Decision> more) {
            if (!isTaken) {
                decisions.putAll(more);
            }
            return !isTaken;
        }

        synchronized Map<Long, Decision> take() {
            isTaken = true;
            return decisions;
        }
    }

    private record Outcome(List<Path> unsaved, Optional<DecisionPlan> verdicts, List<Candidate> now, String stamp) {}

    private final Session session;
    private final ReviewViewModel model;
    private final ActionQueue queue;
    private final Consumer<Runnable> saveAll;

    /** For each step, the decisions as they were before it. */
    private final ObservableList<Map<Long, Decision>> history = FXCollections.observableArrayList();

    private final Deque<Batch> batches = new ArrayDeque<>();

    /** {@code saveAll} saves the editor's files, and then goes on. */
    Deciding(Session session, ReviewViewModel model, ActionQueue queue, Consumer<Runnable> saveAll) {
        this.session = session;
        this.model = model;
        this.queue = queue;
        this.saveAll = saveAll;
        model.closed().listen(other -> {
            history.clear();
            batches.clear();
        });
    }

    BooleanBinding hasNothingToUndo() {
        return Bindings.isEmpty(history);
    }

    void decide(List<Candidate> chosen, Decision decision) {
        decide(Review.all(chosen, decision), false);
    }

    /** The entries are also written for the other direction. */
    void acceptBothWays(List<Candidate> chosen) {
        decide(Review.all(chosen, Decision.ACCEPTED), true);
    }

    /** Tells which candidates it was about. */
    Set<Long> undo() {
        if (history.isEmpty()) {
            return Set.of();
        }
        Map<Long, Decision> before = history.remove(history.size() - 1);
        carryOut(before, false).undone.push(before);
        return before.keySet();
    }

    /** For a step that was taken elsewhere. */
    void remember(Map<Long, Decision> before) {
        history.add(before);
    }

    private void decide(Map<Long, Decision> wanted, boolean bothWays) {
        Map<Long, Decision> before = new LinkedHashMap<>();
        wanted.forEach((id, decision) -> model.find(id)
                .filter(candidate -> candidate.decision() != decision || candidate.isDisputed())
                .ifPresent(candidate -> before.put(id, candidate.decision())));
        if (!before.isEmpty()) {
            history.add(before);
            carryOut(wanted, bothWays).steps.add(before);
        }
    }

    private Batch carryOut(Map<Long, Decision> decisions, boolean bothWays) {
        model.promise(decisions);
        Batch last = batches.peekLast();
        if (last != null && last.bothWays == bothWays && last.add(decisions)) {
            return last;
        }
        Batch batch = new Batch(bothWays);
        batch.add(decisions);
        batches.add(batch);
        queue.perform(
                review -> write(bothWays ? review.bothWays() : review, batch.take()),
                outcome -> finish(batch, outcome),
                () -> drop(batch));
        return batch;
    }

    private static Outcome write(Review review, Map<Long, Decision> decisions) {
        List<Path> unsaved = review.draftsInTheWay(decisions);
        if (!unsaved.isEmpty()) {
            return new Outcome(unsaved, Optional.empty(), List.of(), "");
        }
        DecisionPlan verdicts = review.decide(decisions);
        Set<Long> touched = new LinkedHashSet<>(decisions.keySet());
        touched.addAll(verdicts.undoing().keySet());
        review.store().restingOn(List.copyOf(touched)).forEach(each -> touched.add(each.id()));
        return new Outcome(
                unsaved,
                Optional.of(verdicts),
                review.store().candidates(touched),
                review.store().stamp());
    }

    private Notice finish(Batch batch, Outcome outcome) {
        if (outcome.verdicts().isEmpty()) {
            drop(batch);
            String names = outcome.unsaved().stream().map(FileNames::brief).collect(Collectors.joining(", "));
            return new Notice(
                    "This is written to " + names + ", where you have unsaved edits.",
                    List.of(),
                    Optional.of(() -> saveAll.accept(() -> retry(batch))));
        }
        DecisionPlan verdicts = outcome.verdicts().get();
        // Undoing an accept also brings back the rival that it pushed out.
        if (!batch.steps.isEmpty()) {
            verdicts.undoing().forEach((id, before) -> {
                if (!batch.take().containsKey(id)) {
                    batch.steps.get(batch.steps.size() - 1).put(id, before);
                }
            });
        }
        settle(batch, outcome.now());
        model.wrote(outcome.stamp());
        if (verdicts.writes()) {
            session.filesChanged();
            model.pairChanged();
        }
        return notice(verdicts);
    }

    static Notice notice(DecisionPlan verdicts) {
        return Notice.of(
                summary(verdicts),
                Stream.concat(
                                verdicts.refusals().stream(),
                                verdicts.kept().stream().map(kept -> Diagnostic.warning(null, kept, "")))
                        .toList());
    }

    private void retry(Batch batch) {
        if (batch.steps.isEmpty()) {
            batch.undone.forEach(step -> undo());
        } else {
            decide(batch.take(), batch.bothWays);
        }
    }

    private void drop(Batch batch) {
        Set<Map<Long, Decision>> failed = Collections.newSetFromMap(new IdentityHashMap<>());
        failed.addAll(batch.steps);
        history.addAll(batch.undone);
        history.removeIf(failed::contains);
        settle(batch, List.of());
    }

    private void settle(Batch batch, List<Candidate> now) {
        batches.remove(batch);
        Set<Long> ids = new HashSet<>(batch.take().keySet());
        batches.forEach(later -> later.decisions.keySet().forEach(ids::remove));
        model.settle(ids, now);
    }

    private static String summary(DecisionPlan verdicts) {
        Stream<String> done = Stream.of(Decision.ACCEPTED, Decision.REJECTED, Decision.UNSURE, Decision.PENDING)
                .flatMap(decision -> {
                    List<Candidate> decided = verdicts.decided().stream()
                            .filter(each -> verdicts.decisionOn(each) == decision)
                            .toList();
                    String what = decided.size() == 1
                            ? decided.get(0).proposal().readable()
                            : Quantity.of(decided.size(), "candidate");
                    return decided.isEmpty() ? Stream.empty() : Stream.of(decision.pastTense() + " " + what + ".");
                });
        String text = Stream.concat(done, verdicts.remarks().stream().limit(3)).collect(Collectors.joining(" "));
        return text.isEmpty() ? "Nothing changed." : text;
    }
}
