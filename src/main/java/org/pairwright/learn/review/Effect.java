package org.pairwright.learn.review;

/**
 * What a candidate does to a corpus.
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
        String obstacle) {
    /** Tried on every sentence, and bringing no mark. */
    public Effect(
            String state,
            String today,
            int tried,
            int changed,
            int better,
            int worse,
            double bleuChange,
            String obstacle) {
        this(state, today, tried, tried, changed, better, worse, 0, bleuChange, obstacle);
    }

    public static Effect blocked(String state, String obstacle) {
        return new Effect(state, "", 0, 0, 0, 0, 0, obstacle);
    }

    /** Whether it cannot be written, brings a mark, or makes more sentences worse than better. */
    public boolean isHarmful() {
        return !obstacle.isEmpty() || newMarks > 0 || worse > better;
    }

    public boolean isSampled() {
        return tried < occurrences;
    }
}
