package org.pairwright.learn.review;

/**
 * Whether to accept a candidate, and why.
 *
 * @param reason a sentence or two
 * @param state that of the pair and corpus for which it was concluded
 */
public record Recommendation(Advice advice, String reason, String state) {
    public enum Advice {
        YES,
        NO,
        /** It may raise BLEU, but is no phrase that a dictionary would list. */
        FRAGMENT
    }

    public boolean isYes() {
        return advice == Advice.YES;
    }
}
