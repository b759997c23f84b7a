package org.pairwright.learn.review;

import java.util.Collections;
import java.util.List;

/**
 * What accepting a candidate alone does to a corpus.
 *
 * @param state a digest of the pair and the corpus that it was measured on; see {@link Review#state}
 * @param today the translation that the pair gives without it; empty if there is none
 * @param occurrences the sentences in which it could fire
 * @param tried those of them that were translated again: all, or a sample
 * @param newMarks the sentences that gain a {@code #} or {@code @}
 * @param bleuChange in corpus BLEU, scaled up if the sentences were sampled
 * @param obstacle why it could not be tried; empty if it could
 */
public record Effect(
        String state,
        String today,
        int occurrences,
        int tried,
        int changed,
        int better,
        int worse,
        int newMarks,
        double bleuChange,
        String obstacle,
        Accuracy accuracy) {
    /** The same result, in a state that differs only where it does not look. */
    Effect carriedTo(String later, double gain, Accuracy there) {
        return new Effect(
                later,
                today,
                occurrences,
                tried,
                changed,
                better,
                worse,
                newMarks,
                gain,
                obstacle,
                Collections.min(List.of(accuracy, there)));
    }

    /** Whether it cannot be written, brings a mark, or makes more sentences worse than better. */
    public boolean isHarmful() {
        return !obstacle.isEmpty() || newMarks > 0 || worse > better;
    }

    public boolean isSampled() {
        return tried < occurrences;
    }

    public boolean isEstimate() {
        return accuracy == Accuracy.ESTIMATE;
    }
}
