package org.pairwright.corpus.score;

import java.util.function.ToIntFunction;

/** chrF2 over n-grams of up to six code points, white space left out. Each sentence takes its best reference. */
final class Chrf implements Formula {
    static final Formula FORMULA = new Chrf();

    private static final int ORDER = 6;
    private static final int BETA_SQUARED = 4;

    // Places in the counts, each with one count for each order.
    private static final int MATCHES = 0;
    private static final int TOTALS = ORDER;
    private static final int REFERENCE_TOTALS = 2 * ORDER;

    private Chrf() {}

    @Override
    public int width() {
        return REFERENCE_TOTALS + ORDER;
    }

    @Override
    public String settings(Tokenisation tokenisation) {
        return "eff:yes|nc:6|nw:0|space:no";
    }

    @Override
    public int[] symbols(String sentence, Tokenisation tokenisation, ToIntFunction<String> wordNumbers) {
        return sentence.codePoints().filter(c -> !Tokeniser.isSpace(c)).toArray();
    }

    @Override
    public long[] count(int[] hypothesis, int[][] references) {
        long[] best = countAgainst(hypothesis, references[0]);
        for (int i = 1; i < references.length; i++) {
            long[] counts = countAgainst(hypothesis, references[i]);
            if (corpusScore(counts) > corpusScore(best)) {
                best = counts;
            }
        }
        return best;
    }

    @Override
    public double corpusScore(long[] counts) {
        double precision = 0;
        double recall = 0;
        int orders = 0;
        for (int n = 0; n < ORDER; n++) {
            if (counts[TOTALS + n] > 0) {
                precision += (double) counts[MATCHES + n] / counts[TOTALS + n];
                recall += (double) counts[MATCHES + n] / counts[REFERENCE_TOTALS + n];
                orders++;
            }
        }
        if (precision == 0) {
            return 0;
        }
        precision /= orders;
        recall /= orders;
        return 100 * ((1 + BETA_SQUARED) * precision * recall / (BETA_SQUARED * precision + recall));
    }

    private long[] countAgainst(int[] hypothesis, int[] reference) {
        long[] counts = new long[width()];
        int[] matches = Ngrams.matches(hypothesis, new int[][] {reference}, ORDER);
        // An order that the reference is too short to have does not count against the hypothesis.
        for (int n = 0; n < Math.min(ORDER, reference.length); n++) {
            counts[MATCHES + n] = matches[n];
            counts[TOTALS + n] = Math.max(0, hypothesis.length - n);
            counts[REFERENCE_TOTALS + n] = (long) reference.length - n;
        }
        return counts;
    }
}
