package org.pairwright.app.gui.review;

import java.util.List;
import java.util.Optional;
import org.pairwright.learn.entries.EntryLearningJob;
import org.pairwright.learn.entries.validate.EntryLearning;
import org.pairwright.learn.review.DevCurvePoint;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.ReviewStore;
import org.pairwright.pair.effect.CorpusChoice;

/**
 * What a review's scores stand on, and what its last runs have left.
 *
 * @param state what an up-to-date score was measured on; empty until it is known
 * @param job the last run for entries that the window began
 * @param resumable that run, if it was cut short
 * @param isCutShort whether any run was
 */
record Circumstances(
        String state,
        String reviewer,
        Optional<CorpusChoice> corpus,

        List<DevCurvePoint> rounds,
        List<String> summaries,
        Optional<EntryLearningJob> job,
        Optional<EntryLearningJob> resumable,
        boolean isCutShort) {
    static final Circumstances UNKNOWN = new Circumstances(
            "", "", Optional.empty(), List.of(), List.of(), Optional.empty(), Optional.empty(), false);

    static Circumstances of(Review review) {
        ReviewStore store = review.store();
        Optional<EntryLearningJob> job = EntryLearningJob.last(review);
        Optional<EntryLearningJob> resumable = job.filter(last -> EntryLearningJob.isUnfinished(store));
        return new Circumstances(
                review.state(),
                review.reviewer(),
                review.corpus(),
                store.rounds(),
                store.summaries(),
                job,
                resumable,
                resumable.isPresent() || store.unfinished().contains(EntryLearning.LEARNER));
    }

    boolean isKnown() {
        return !state.isEmpty();
    }
}
