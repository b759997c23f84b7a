package org.pairwright.app.gui.review;

import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.pairwright.app.gui.review.ActionQueue.Notice;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.entries.grammar.PhraseGrammar;
import org.pairwright.learn.review.LearningJob;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.SourceLocation;

/** Runs a learner behind the review, and shows what it found. Use it on the UI thread. */
final class Learning {
    private record Result(String summary, Optional<CorpusChoice> corpus) {}

    private final Session session;
    private final ReviewViewModel model;
    private final ActionQueue queue;
    private final Arrangement arrangement;
    private final Measuring measuring;
    private final Job job;
    private final StringProperty summary = new SimpleStringProperty("");

    Learning(Session session, ReviewViewModel model, ActionQueue queue, Arrangement arrangement, Measuring measuring) {
        this.session = session;
        this.model = model;
        this.queue = queue;
        this.arrangement = arrangement;
        this.measuring = measuring;
        job = session.newJob();
        measuring.holdWhile(job.busyProperty());
        model.closed().listen(other -> {
            job.cancel();
            summary.set("");
        });
    }

    Job job() {
        return job;
    }

    /** What the last run found, until it is dismissed; otherwise empty. */
    StringProperty summaryProperty() {
        return summary;
    }

    /** It goes on while other views are in front. */
    void start(LearningJob learner) {
        queue.dismiss();
        summary.set("");
        Optional<CorpusChoice> before = model.circumstancesProperty().get().corpus();
        Reviews.of(session, model.reviews())
                .ifPresent(now -> job.submit(
                        progress -> new Result(
                                learner.run(now.get(), progress), now.get().corpus()),
                        result -> {
                            summary.set(result.summary());
                            result.corpus()
                                    .filter(corpus -> !before.equals(Optional.of(corpus)))
                                    .ifPresent(session.signals().corpusAttached()::send);
                            arrangement.showAll();
                            arrangement.list.set(learner.list());
                            model.replace();
                            measuring.measureNew();
                        },
                        failure -> {
                            queue.tell(Notice.of("", failure));
                            model.replace();
                        }));
    }

    void cancel() {
        job.cancel();
        model.replace();
    }

    /** Opens the pair's own phrase grammar in the editor. */
    void editGrammar() {
        queue.perform(
                review -> PhraseGrammar.editableCopy(review.snapshot().pair().folder()), file -> {
                    session.openLocation(new SourceLocation(file, 1, 1));
                    return Notice.of("Save the grammar before you learn again.");
                });
    }
}
