package org.pairwright.app.gui.review;

import java.util.List;
import java.util.Optional;
import org.pairwright.learn.desk.EntryLesson;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.ReviewStore;
import org.pairwright.learn.review.Round;
import org.pairwright.learn.validate.EntryLearning;
import org.pairwright.pair.effect.CorpusChoice;

/**
 * What a review's scores stand on, and what its last runs have left.
 *
 * @param state what an up-to-date score was measured on; empty until it is known
 * @param lesson the last run for entries that the window began
 * @param resumable that run, if it was cut short
 * @param isCutShort whether any run was
 */
record Circumstances(
        String state,
        Optional<CorpusChoice> corpus,

        List<Round> rounds,
        List<String> summaries,
        Optional<EntryLesson> lesson,
        Optional<EntryLesson> resumable,
        boolean isCutShort) {
    static final Circumstances UNKNOWN =
            new Circumstances("", Optional.empty(), List.of(), List.of(), Optional.empty(), Optional.empty(), false);

    static Circumstances of(Review review) {
        ReviewStore store = review.store();
        Optional<EntryLesson> lesson = EntryLesson.last(store);
        Optional<EntryLesson> resumable = lesson.filter(last -> EntryLesson.isUnfinished(store));
        return new Circumstances(
                review.state(),
                review.corpus(),
                store.rounds(),
                store.summaries(),
                lesson,
                resumable,
                resumable.isPresent() || store.unfinished().contains(EntryLearning.LEARNER));
    }

    boolean isKnown() {
        return !state.isEmpty();
    }
}
