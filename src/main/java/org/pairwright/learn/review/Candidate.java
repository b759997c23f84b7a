package org.pairwright.learn.review;

import java.util.List;
import java.util.Optional;

/**
 * A proposal under review.
 *
 * @param frequency how often the corpus that it was learnt from shows it; 0 if it was not learnt
 * @param decision accepted if the pair's files hold it, and otherwise what was decided last
 * @param opinions one for each reviewer who has said anything, the oldest first
 * @param effect as last measured; for an accepted candidate, as measured before it was accepted
 * @param recommendation present whenever the effect is, and where a learner has given one
 */
public record Candidate(
        long id,
        CandidateKind<?> kind,
        Proposal proposal,
        int frequency,
        Decision decision,
        List<Opinion> opinions,
        Optional<Effect> effect,
        Optional<Recommendation> recommendation) {
    public Candidate with(Decision other) {
        return new Candidate(id, kind, proposal, frequency, other, opinions, effect, recommendation);
    }

    Candidate with(Proposal other) {
        return new Candidate(id, kind, other, frequency, decision, opinions, effect, recommendation);
    }

    /** With the scores of another reading of it. */
    public Candidate measuredAs(Candidate other) {
        return new Candidate(id, kind, proposal, frequency, decision, opinions, other.effect, other.recommendation);
    }

    public Optional<Opinion> opinionOf(String reviewer) {
        return opinions.stream().filter(each -> each.isBy(reviewer)).findFirst();
    }

    /** Whether it was measured to change no sentence, and nobody has said anything of it. */
    public boolean isIdle() {
        return decision == Decision.PENDING
                && opinions.isEmpty()
                && !isAdvised()
                && effect.filter(each -> each.changed() == 0 && each.obstacle().isEmpty())
                        .isPresent();
    }

    /** Whether reviewers have decided differently. */
    public boolean isDisputed() {
        return opinions.size() > 1
                && opinions.stream()
                                .flatMap(each -> each.decision().stream())
                                .distinct()
                                .count()
                        > 1;
    }

    /** Why to accept it or not, after what people have decided that overrules that. */
    public String reason() {
        String overruling = Opinion.latest(opinions)
                .filter(last -> decision != Decision.ACCEPTED)
                .map(last -> switch (last.decision().orElseThrow()) {
                    case ACCEPTED -> last.reviewer() + " accepted it, but it is not in the pair's files. ";
                    case REJECTED -> isAdvised() ? "It was rejected. " : "";
                    default -> "";
                })
                .orElse("");
        return (overruling + recommendation.map(Recommendation::reason).orElse("")).strip();
    }

    /** A rejected candidate never is. */
    public boolean isRecommended() {
        return isAdvised() && decision != Decision.REJECTED;
    }

    /** Whether its scores or its learner speak for it, whatever people have decided. */
    boolean isAdvised() {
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
