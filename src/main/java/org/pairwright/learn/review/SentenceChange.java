package org.pairwright.learn.review;

import java.util.List;

/**
 * A sentence that a candidate changes.
 *
 * @param number its place in the corpus, from 1
 * @param bleuChange in sentence BLEU
 */
public record SentenceChange(
        int number, String source, List<String> references, String before, String after, double bleuChange) {
    /** Below this, two scores differ by rounding alone. */
    private static final double NOISE = 1e-9;

    public SentenceChange {
        references = List.copyOf(references);
    }

    public boolean isBetter() {
        return bleuChange > NOISE;
    }

    public boolean isWorse() {
        return bleuChange < -NOISE;
    }
}
