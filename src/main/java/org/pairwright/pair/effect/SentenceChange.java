package org.pairwright.pair.effect;

import java.util.List;
import java.util.Locale;

/**
 * A sentence that an edit or a candidate changes.
 *
 * @param number its place in the corpus, from 1
 * @param bleuChange in sentence BLEU; 0 without references
 */
public record SentenceChange(
        int number, String source, List<String> references, String before, String after, double bleuChange) {
    /** Below this, two scores differ by rounding alone. */
    private static final double NOISE = 1e-9;

    public SentenceChange {
        references = List.copyOf(references);
    }

    /** A change in BLEU as it is shown: {@code +0.25}, {@code -1.50} or {@code 0.00}. */
    public static String signed(double change) {
        return change == 0 ? "0.00" : String.format(Locale.ROOT, "%+.2f", change);
    }

    public boolean isBetter() {
        return bleuChange > NOISE;
    }

    public boolean isWorse() {
        return bleuChange < -NOISE;
    }
}
