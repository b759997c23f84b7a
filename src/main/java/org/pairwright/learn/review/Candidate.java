package org.pairwright.learn.review;

import java.util.Optional;

/**
 * A proposal under review.
 *
 * @param effect as last measured; for an accepted candidate, as measured before it was accepted
 */
public record Candidate(long id, Proposal proposal, Decision decision, Optional<Effect> effect) {
    public boolean isRecommended() {
        return effect.filter(Effect::isRecommended).isPresent();
    }

    /** Whether it has yet to be measured on the pair and corpus in this state. */
    public boolean needsScoring(String state) {
        return decision != Decision.ACCEPTED
                && effect.filter(known -> known.state().equals(state)).isEmpty();
    }
}
