package org.pairwright.corpus.phrase.tune;

/**
 * The best weights that tuning tried.
 *
 * @param bleu what they reach on the dev set's words, blind to case
 * @param rounds how many times the dev set was translated
 */
@SuppressWarnings("ArrayRecordComponent")
public record Tuned(double[] weights, double bleu, int rounds) {}
