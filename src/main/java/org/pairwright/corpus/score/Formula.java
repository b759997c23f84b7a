package org.pairwright.corpus.score;

import java.util.function.ToIntFunction;

/** What a metric counts in a sentence, and how such counts, or their sums, become a score. */
interface Formula {
    /** How many counts a sentence has. */
    int width();

    /** The settings that belong in a signature. */
    String settings(Tokenisation tokenisation);

    /** The words or characters that are compared, as numbers. */
    int[] symbols(String sentence, Tokenisation tokenisation, ToIntFunction<String> wordNumbers);

    long[] count(int[] hypothesis, int[][] references);

    double corpusScore(long[] counts);

    default double sentenceScore(long[] counts) {
        return corpusScore(counts);
    }
}
