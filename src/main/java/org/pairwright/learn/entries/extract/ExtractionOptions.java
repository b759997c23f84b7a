package org.pairwright.learn.entries.extract;

/**
 * Which phrase pairs become candidates.
 *
 * @param longest in words, on each side
 * @param runnersUp how many translations of a source are kept after the most frequent
 * @param leastCount how often a pair must be aligned
 * @param isWide whether fixed phrases of other categories, function words and fragments are taken too, and phrases
 *     are checked against their surroundings
 */
public record ExtractionOptions(int longest, int runnersUp, int leastCount, Tagger tagger, boolean isWide) {
    public static final ExtractionOptions DEFAULT = new ExtractionOptions(6, 2, 2, Tagger.WORDS, true);
    public static final ExtractionOptions PAPER = new ExtractionOptions(6, 0, 1, Tagger.ALL, false);

    /** Where the source's categories are those that the pair's tagger chose, rather than any that a word can have. */
    public enum Tagger {
        NONE,
        /** An entry for a known word fires only where the tagger chooses it, while a multiword can mend its errors. */
        WORDS,
        ALL
    }
}
