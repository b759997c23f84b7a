package org.pairwright.corpus.score;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * Counts the n-grams that a hypothesis shares with its references. No n-gram is ever built: each place in a sentence
 * holds the number of the n-gram that starts there, and that number with the next symbol names the longer one.
 */
final class Ngrams {
    private static final int ABSENT = -1;

    private Ngrams() {}

    /** For each order, the matches, counting an n-gram at most as often as one of the references has it. */
    static int[] matches(int[] hypothesis, int[][] references, int order) {
        int[] matches = new int[order];
        int[] hypothesisGrams = new int[hypothesis.length];
        int[][] referenceGrams = new int[references.length][];
        Arrays.setAll(referenceGrams, r -> new int[references[r].length]);
        Long2IntOpenHashMap numbers = new Long2IntOpenHashMap(hypothesis.length, 0.5f);
        numbers.defaultReturnValue(ABSENT);
        for (int n = 0; n < order; n++) {
            numbers.clear();
            int[] wanted = number(hypothesis, hypothesisGrams, n, numbers);
            int[] offered = new int[numbers.size()];
            for (int r = 0; r < references.length; r++) {
                int[] found = find(references[r], referenceGrams[r], n, numbers);
                for (int gram = 0; gram < offered.length; gram++) {
                    offered[gram] = Math.max(offered[gram], found[gram]);
                }
            }
            for (int gram = 0; gram < offered.length; gram++) {
                matches[n] += Math.min(wanted[gram], offered[gram]);
            }
        }
        return matches;
    }

    /** Lengthens the n-grams by one symbol, numbers them, and gives how often each occurs. */
    private static int[] number(int[] symbols, int[] grams, int length, Long2IntOpenHashMap numbers) {
        int[] occurrences = new int[symbols.length];
        for (int i = 0; i + length < symbols.length; i++) {
            int fresh = numbers.size();
            int known = numbers.putIfAbsent(key(grams[i], symbols[i + length]), fresh);
            grams[i] = known == ABSENT ? fresh : known;
            occurrences[grams[i]]++;
        }
        return occurrences;
    }

    /** The same for a reference, where only the n-grams that already have a number matter. */
    private static int[] find(int[] symbols, int[] grams, int length, Long2IntOpenHashMap numbers) {
        int[] occurrences = new int[numbers.size()];
        for (int i = 0; i + length < symbols.length; i++) {
            if (grams[i] != ABSENT) {
                grams[i] = numbers.get(key(grams[i], symbols[i + length]));
                if (grams[i] != ABSENT) {
                    occurrences[grams[i]]++;
                }
            }
        }
        return occurrences;
    }

    private static long key(int gram, int symbol) {
        return ((long) gram << Integer.SIZE) | Integer.toUnsignedLong(symbol);
    }
}
