package org.pairwright.corpus.score;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** BLEU with exponential smoothing. */
final class Bleu implements Formula {
    static final Formula FORMULA = new Bleu();

    private static final int ORDER = 4;

    // Places in the counts. Matches and totals have one count for each order.
    private static final int LENGTH = 0;
    private static final int REFERENCE_LENGTH = 1;
    private static final int MATCHES = 2;
    private static final int TOTALS = MATCHES + ORDER;

    private Bleu() {}

    @Override
    public int width() {
        return TOTALS + ORDER;
    }

    @Override
    public String settings(Tokenisation tokenisation) {
        return "eff:no|tok:" + tokenisation.label() + "|smooth:exp";
    }

    @Override
    public int[] symbols(String sentence, Tokenisation tokenisation, ToIntFunction<String> wordNumbers) {
        List<String> tokens = tokenisation.tokens(sentence);
        int[] symbols = new int[tokens.size()];
        Arrays.setAll(symbols, i -> wordNumbers.applyAsInt(tokens.get(i)));
        return symbols;
    }

    @Override
    public long[] count(int[] hypothesis, int[][] references) {
        long[] counts = new long[width()];
        counts[LENGTH] = hypothesis.length;
        counts[REFERENCE_LENGTH] = closestLength(hypothesis.length, references);
        int[] matches = Ngrams.matches(hypothesis, references, ORDER);
        for (int n = 0; n < ORDER; n++) {
            counts[MATCHES + n] = matches[n];
            counts[TOTALS + n] = Math.max(0, hypothesis.length - n);
        }
        return counts;
    }

    @Override
    public double corpusScore(long[] counts) {
        return score(counts, ORDER);
    }

    /** A sentence of under four tokens is judged on the orders that it has. */
    @Override
    public double sentenceScore(long[] counts) {
        return score(counts, (int) Math.min(ORDER, counts[LENGTH]));
    }

    private static double score(long[] counts, int order) {
        if (counts[MATCHES] == 0 || counts[TOTALS + order - 1] == 0) {
            return 0;
        }
        double logPrecisions = 0;
        double smoothedMatches = 1;
        for (int n = 0; n < order; n++) {
            double matches = (double) counts[MATCHES + n];
            if (matches == 0) {
                smoothedMatches /= 2;
                matches = smoothedMatches;
            }
            logPrecisions += Math.log(matches / counts[TOTALS + n]);
        }
        double logBrevityPenalty = Math.min(0, 1 - (double) counts[REFERENCE_LENGTH] / counts[LENGTH]);
        return 100 * Math.exp(logBrevityPenalty + logPrecisions / order);
    }

    /** The shorter reference wins a tie. */
    private static int closestLength(int length, int[][] references) {
        int closest = references[0].length;
        for (int[] reference : references) {
            int nearer = Math.abs(closest - length) - Math.abs(reference.length - length);
            if (nearer > 0 || (nearer == 0 && reference.length < closest)) {
                closest = reference.length;
            }
        }
        return closest;
    }
}
