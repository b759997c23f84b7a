package org.pairwright.corpus.phrase.decode;

/**
 * How much of the search is done. Scores are measured in powers of ten of the language models' probability.
 *
 * @param distortion the longest jump in the source, from 0 to {@link #MAX_DISTORTION}
 * @param optionsPerSpan how many of the best options of a span are tried
 * @param stackSize how many partial translations of the same number of words are carried on
 * @param beam how far below the best of those another may score
 * @param hope how much an option is assumed to gain from its context at most; one that needs more is not tried
 */
public record SearchLimits(int distortion, int optionsPerSpan, int stackSize, double beam, double hope) {
    public static final int MAX_DISTORTION = 30;
    public static final SearchLimits DEFAULT = new SearchLimits(6, 20, 40, 4, 1.5);

    public SearchLimits {
        if (distortion < 0 || distortion > MAX_DISTORTION || optionsPerSpan < 1 || stackSize < 1) {
            throw new IllegalArgumentException("No search has these limits");
        }
    }
}
