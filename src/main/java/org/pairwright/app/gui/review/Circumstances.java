package org.pairwright.app.gui.review;

import java.util.List;
import java.util.Optional;
import org.pairwright.corpus.read.Sides;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.ReviewStore;
import org.pairwright.learn.review.Round;
import org.pairwright.pair.effect.CorpusChoice;

/**
 * What a review's scores stand on, and what its last runs have left.
 *
 * @param state what an up-to-date score was measured on; empty until it is known
 */
record Circumstances(
        String state,
        Optional<CorpusChoice> corpus,
        Sides sides,
        List<Round> rounds,
        List<String> summaries,
        boolean isCutShort) {
    static final Circumstances UNKNOWN =
            new Circumstances("", Optional.empty(), Sides.UNKNOWN, List.of(), List.of(), false);

    static Circumstances of(Review review) {
        ReviewStore store = review.store();
        return new Circumstances(
                review.state(),
                review.corpus(),
                review.sides(),
                store.rounds(),
                store.summaries(),
                !store.unfinished().isEmpty());
    }

    boolean isKnown() {
        return !state.isEmpty();
    }
}
