package org.pairwright.app.gui.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pairwright.app.gui.review.ActionQueue.Notice;
import org.pairwright.app.gui.sentences.CorpusPicker;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Signal;
import org.pairwright.app.output.OutputGuard;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.EditedCandidate;
import org.pairwright.learn.review.Glossary;
import org.pairwright.learn.review.Opinion;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.ReturnedTable;
import org.pairwright.learn.table.TableExport;
import org.pairwright.pair.effect.CorpusChoice;

/** What brings candidates into a review and takes them out of it, and the choice of its corpus. Use it on the UI thread. */
final class ReviewActions {
    private final Session session;
    private final ReviewViewModel model;
    private final ActionQueue queue;
    private final Deciding deciding;
    private final Measuring measuring;
    private final Arrangement arrangement;
    private final Signal<Candidate> entered = new Signal<>();

    ReviewActions(
            Session session,
            ReviewViewModel model,
            ActionQueue queue,
            Deciding deciding,
            Measuring measuring,
            Arrangement arrangement) {
        this.measuring = measuring;
        this.arrangement = arrangement;
        this.session = session;
        this.model = model;
        this.queue = queue;
        this.deciding = deciding;
    }

    /** Tells of a candidate that has been typed in or edited. */
    Signal<Candidate> entered() {
        return entered;
    }

    void add(Glossary glossary) {
        queue.perform(review -> review.add(glossary), imported -> {
            model.replace();
            measuring.measureNew();
            return Notice.of(imported.summary());
        });
    }

    void add(List<String> cells, Runnable added) {
        queue.perform(review -> review.add(cells.get(0), cells.get(1), cells.get(2)), candidate -> {
            added.run();
            arrangement.reveal(candidate);
            show(candidate);
            return Notice.of(candidate.proposal().readable() + " is "
                    + candidate.decision().label() + ".");
        });
    }

    void confirm(ReturnedTable table, List<ReturnedTable.Answer> answers, String reviewer) {
        queue.perform(review -> table.confirm(review, answers, reviewer), plan -> {
            if (plan.writes()) {
                session.filesChanged();
                model.pairChanged();
            }
            model.replace();
            measuring.measureNew();
            return Deciding.notice(plan);
        });
    }

    /** Hands over what this reviewer has noted on the candidate. */
    void ownNote(Candidate candidate, Consumer<String> then) {
        model.reviews()
                .ifPresent(now -> session.threads()
                        .run(
                                () -> candidate
                                        .opinionOf(now.get().reviewer())
                                        .map(Opinion::note)
                                        .orElse(""),
                                then,
                                session::report));
    }

    void note(List<Candidate> chosen, String note, Runnable done) {
        Map<Long, String> notes = chosen.stream().collect(Collectors.toMap(Candidate::id, each -> note));
        queue.perform(review -> review.decide(Map.of(), notes, review.reviewer()), plan -> {
            done.run();
            model.reload();
            return Notice.of(plan.remarks().size() == 1 ? plan.remarks().get(0) : "Saved the notes.");
        });
    }

    void edit(Candidate old, List<String> cells, Runnable done) {
        queue.perform(review -> EditedCandidate.of(review, old, cells), edited -> {
            done.run();
            if (edited.now().id() != old.id()) {
                deciding.remember(Map.of(old.id(), old.decision(), edited.now().id(), edited.undone()));
            }
            if (old.decision() == Decision.ACCEPTED) {
                session.filesChanged();
            }
            arrangement.placeAfter(old.id(), edited.now().id());
            show(edited.now());
            return Notice.of(edited.summary());
        });
    }

    /** The format is {@code csv} or {@code dix}. */
    void export(List<CandidateRow> rows, String format) {
        OutputGuard guard = session.outputGuard();
        session.dialogs()
                .chooseFileToSave(
                        "Export the rows that are shown", session.modeProperty().get() + "-candidates." + format)
                .map(file -> withEnding(file, format))
                .ifPresent(file ->
                        queue.perform(review -> TableExport.write(review, rows, guard.check(file)), Notice::of));
    }

    void use(CorpusChoice corpus) {
        queue.perform(review -> review.chooseCorpus(corpus), warnings -> {
            session.signals().corpusAttached().send(corpus);
            return Notice.of("The corpus is " + corpus.readable() + ".", warnings);
        });
    }

    void addReference() {
        model.circumstancesProperty()
                .get()
                .corpus()
                .ifPresent(corpus -> new CorpusPicker(session)
                        .text(
                                "Choose a further reference translation",
                                corpus.files().get(0).getParent(),
                                (file, encodings) ->
                                        use(corpus.withReference(file).with(encodings))));
    }

    private void show(Candidate candidate) {
        entered.send(candidate);
        model.replace();
    }

    /** The dialog has asked only about replacing the name as it was typed. */
    private static Path withEnding(Path file, String format) {
        Path longer = Path.of(file + "." + format);
        return String.valueOf(file.getFileName()).contains(".") || Files.exists(longer) ? file : longer;
    }
}
