package org.pairwright.learn.review;

import java.util.Optional;

/**
 * A proposal under review.
 *
 * @param frequency how often the corpus that it was learnt from shows it; 0 if it was not learnt
 * @param effect as last measured; for an accepted candidate, as measured before it was accepted
 * @param recommendation present whenever the effect is, and where a learner has given one
 */
public record Candidate(
        long id,
        Proposal proposal,
        int frequency,
        Decision decision,
        Optional<Effect> effect,
        Optional<Recommendation> recommendation) {
    public Candidate with(Decision other) {
        return new Candidate(id, proposal, frequency, other, effect, recommendation);
    }

    public boolean isRecommended() {
        return recommendation.isPresent() && recommendation.get().isYes();
    }

    public boolean isFragment() {
        return recommendation.isPresent() && recommendation.get().advice() == Recommendation.Advice.FRAGMENT;
    }

    /** Whether it has yet to be measured on the pair and corpus in this state. */
    public boolean needsScoring(String state) {
        return needsScoring(state, Accuracy.ESTIMATE);
    }

    /** The same, at least so surely. */
    public boolean needsScoring(String state, Accuracy wanted) {
        return decision != Decision.ACCEPTED
                && (effect.isEmpty()
                        || !effect.get().state().equals(state)
                        || effect.get().accuracy().compareTo(wanted) < 0);
    }

    /** Whether its recommendation is missing, or was concluded for another state. */
    public boolean needsRecommending(String state) {
        return needsScoring(state)
                && recommendation.filter(known -> known.state().equals(state)).isEmpty();
    }

    /** What its numbers fall short of, as in {@code not measured}; empty if they are exact and up to date. */
    public String caveat(String state) {
        return effect.isEmpty()
                ? "not measured"
                : isOutdated(state) ? "outdated" : effect.get().isEstimate() ? "estimate" : "";
    }

    public boolean isOutdated(String state) {
        return effect.isPresent() && needsScoring(state);
    }

    public double bleuChange() {
        return effect.isPresent() ? effect.get().bleuChange() : 0;
    }
}
