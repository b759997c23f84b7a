package org.pairwright.learn.review;

import java.util.List;
import java.util.Optional;
import org.pairwright.learn.review.Recommendation.Advice;

/**
 * What a learner concluded of a candidate. It is put together with the candidate's own numbers whenever that is read,
 * since those change with the pair.
 *
 * @param state that of the pair and corpus that it learnt from
 * @param reason a sentence that names what the outcome rests on, and has none of the candidate's scores
 */
public record Ruling(String state, Thresholds thresholds, Outcome outcome, String reason) {
    static final Ruling NONE = new Ruling("", Thresholds.USUAL, Outcome.BY_SCORES, "");

    public enum Outcome {
        /** The learner saw the candidate's own numbers, and went by the thresholds. */
        BY_SCORES,
        /** It passed, together with other candidates. */
        YES,
        /** It failed, together with other candidates. */
        NO,
        /** No score would change it. */
        REFUSED,
        FRAGMENT
    }

    /** A ruling with the candidates that it rests on. */
    public record Resting(Ruling ruling, List<? extends Proposal> basis) {}

    /** Empty if there is nothing to go by. {@code basis} has the decisions on the candidates that it rests on. */
    Optional<Recommendation> recommendation(Optional<Effect> effect, List<Decision> basis) {
        Optional<Recommendation> own = effect.map(thresholds::judge);
        String concluded = effect.map(Effect::state).orElse(state);
        if (outcome == Outcome.FRAGMENT) {
            return Optional.of(new Recommendation(
                    Advice.FRAGMENT,
                    reason + own.map(each -> " " + each.reason()).orElse(""),
                    concluded));
        }
        if (outcome == Outcome.BY_SCORES
                || basis.contains(Decision.REJECTED)
                || effect.filter(now -> isOvertaken(now, basis)).isPresent()) {
            return own;
        }
        Advice advice = outcome == Outcome.YES ? Advice.YES : Advice.NO;
        String why = own.filter(each -> each.advice() == advice)
                .map(each -> each.reason() + (outcome == Outcome.NO && !basis.isEmpty() ? " " + reason : ""))
                .orElse(reason);
        return Optional.of(new Recommendation(advice, why, concluded));
    }

    /** Whether the candidate's own numbers now say more than the learner could. */
    private boolean isOvertaken(Effect effect, List<Decision> basis) {
        if (!effect.obstacle().isEmpty()
                || !StateDigest.corpusOf(effect.state()).equals(StateDigest.corpusOf(state))) {
            return true;
        }
        if (outcome == Outcome.REFUSED || effect.state().equals(state) || basis.contains(Decision.PENDING)) {
            return false;
        }
        return !basis.isEmpty() || (outcome == Outcome.YES && (effect.isHarmful() || effect.better() == 0));
    }
}
