package org.pairwright.app.gui.review;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.sentences.CorpusPicker;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.Verdicts;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.Diagnostic;

/** What the linguist does to a review. The actions run one after another, in the order asked. Use it on the UI thread. */
final class ReviewActions {

    /** How the last action went. It has a retry where unsaved edits stopped it. */
    record Notice(String text, List<Diagnostic> problems, Optional<Runnable> saveAndRetry) {
        static Notice of(String text, List<Diagnostic> problems) {
            return new Notice(text, problems, Optional.empty());
        }
    }

    private final Session session;
    private final ReviewViewModel model;
    private final Consumer<Runnable> saveAll;
    private final Deque<Runnable> queue = new ArrayDeque<>();
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());

    /** {@code saveAll} saves the editor's files, and then goes on. */
    ReviewActions(Session session, ReviewViewModel model, Consumer<Runnable> saveAll) {
        this.session = session;
        this.model = model;
        this.saveAll = saveAll;
        session.loadedProperty().addListener((property, was, now) -> {
            if (now == null) {
                dismiss();
            }
        });
    }

    ReadOnlyObjectProperty<Optional<Notice>> noticeProperty() {
        return notice;
    }

    ReadOnlyBooleanProperty busyProperty() {
        return busy;
    }

    void dismiss() {
        notice.set(Optional.empty());
    }

    void importGlossary() {
        picker().file("Import entries from CSV or TSV", null)
                .ifPresent(file -> perform(
                        review -> review.importFile(file),
                        imported -> Notice.of(imported.summary(), imported.warnings())));
    }

    void add(String source, String target, String category, Consumer<Candidate> added) {
        perform(review -> review.add(source, target, category), candidate -> {
            added.accept(candidate);
            return Notice.of(
                    candidate.proposal().readable() + " is "
                            + candidate.decision().label() + ".",
                    List.of());
        });
    }

    void chooseCorpus() {
        picker().withReferences().ifPresent(this::use);
    }

    void addReference() {
        model.listingProperty()
                .get()
                .corpus()
                .ifPresent(corpus -> picker().file(
                                "Choose a further reference translation",
                                corpus.files().get(0).getParent())
                        .ifPresent(file -> use(corpus.withReference(file))));
    }

    void decide(List<Candidate> chosen, Decision decision) {
        if (!chosen.isEmpty()) {
            perform(review -> decide(review, chosen, decision), outcome -> {
                session.filesChanged();
                return outcome;
            });
        }
    }

    private Notice decide(Review review, List<Candidate> chosen, Decision decision) {
        List<Path> unsaved = review.draftsInTheWay(Review.all(chosen, decision));
        if (!unsaved.isEmpty()) {
            String names = unsaved.stream().map(FileNames::brief).collect(Collectors.joining(", "));
            return new Notice(
                    "Entries are written to " + names + ", where you have unsaved edits.",
                    List.of(),
                    Optional.of(() -> saveAll.accept(() -> decide(chosen, decision))));
        }
        Verdicts verdicts = review.decide(chosen, decision);
        List<Candidate> decided = verdicts.decided();
        String what = decided.size() == 1
                ? decided.get(0).proposal().readable()
                : Controls.count(decided.size(), "candidate");
        String done = decided.isEmpty() ? "Nothing changed." : decision.pastTense() + " " + what + ".";
        return Notice.of(
                Stream.concat(Stream.of(done), verdicts.remarks().stream().limit(3))
                        .collect(Collectors.joining(" ")),
                verdicts.refusals());
    }

    private void use(CorpusChoice corpus) {
        perform(review -> review.chooseCorpus(corpus), warnings -> {
            session.corpusAttached().send(corpus);
            return Notice.of("The corpus is " + corpus.readable() + ".", warnings);
        });
    }

    private CorpusPicker picker() {
        return new CorpusPicker(session, model.listingProperty().get().sides());
    }

    /** The work keeps to the pair and mode that were open when it was asked for. It is never interrupted. */
    private <T> void perform(Function<Review, T> work, Function<T, Notice> outcome) {
        Reviews.of(session).ifPresent(now -> {
            queue.add(() -> session.threads()
                    .run(
                            () -> work.apply(now.get()),
                            result -> finish(outcome.apply(result)),
                            failure -> finish(Notice.of("", failure))));
            if (!busy.get()) {
                startNext();
            }
        });
    }

    private void finish(Notice outcome) {
        notice.set(Optional.of(outcome));
        model.pairChanged();
        startNext();
    }

    private void startNext() {
        busy.set(!queue.isEmpty());
        Optional.ofNullable(queue.poll()).ifPresent(Runnable::run);
    }
}
