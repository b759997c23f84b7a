package org.pairwright.app.gui.review;

import java.util.List;
import java.util.Optional;
import org.pairwright.corpus.read.Sides;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.effect.CorpusChoice;

/**
 * A mode's candidates at one moment.
 *
 * @param state what an up-to-date score was measured on
 */
record Listing(List<Candidate> candidates, Optional<CorpusChoice> corpus, Sides sides, String state) {
    static final Listing EMPTY = new Listing(List.of(), Optional.empty(), Sides.UNKNOWN, "");

    static Listing of(Review review) {
        return new Listing(review.candidates(), review.corpus(), review.sides(), review.state());
    }

    boolean isOutdated(Candidate candidate) {
        return candidate.effect().isPresent() && candidate.needsScoring(state);
    }

    boolean needsScoring() {
        return corpus.isPresent() && candidates.stream().anyMatch(candidate -> candidate.needsScoring(state));
    }

    /** Those still pending whose score is up to date. */
    List<Candidate> recommended() {
        return candidates.stream()
                .filter(candidate ->
                        candidate.decision() == Decision.PENDING && candidate.isRecommended() && !isOutdated(candidate))
                .toList();
    }
}
