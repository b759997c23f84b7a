package org.pairwright.learn.entries.validate;

import org.pairwright.learn.entries.extract.ExtractionOptions;
import org.pairwright.pair.effect.Sampling;

/**
 * How entries are learnt.
 *
 * @param sample the most sentences that an entry is tried on; 0 for all in which it fires
 * @param isPaper whether validation is Algorithm 1 alone: no tuning, no pruning, and no refusal of new marks
 */
public record LearnOptions(ExtractionOptions extraction, int sample, boolean isPaper) {
    /** In a corpus of more sentences, trying the frequent entries is most of the work. */
    private static final int LARGE = 10_000;

    public static final LearnOptions DEFAULT = new LearnOptions(ExtractionOptions.DEFAULT, 100, false);
    public static final LearnOptions PAPER = new LearnOptions(ExtractionOptions.PAPER, 0, true);

    Sampling sampling(int sentences) {
        if (sample == 0) {
            return Sampling.ALL;
        }
        return sentences > LARGE ? Sampling.upTo(sample).orUntilWinning() : Sampling.upTo(sample);
    }
}
