package org.pairwright.corpus.phrase.tune;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The translations of one sentence that tuning has seen so far. */
final class Candidates {
    /** By feature, then by candidate, so that a line search reads straight through memory. */
    private final float[][] columns;

    private final List<int[]> counts = new ArrayList<>();
    private final LongOpenHashSet seen = new LongOpenHashSet();

    Candidates(int features) {
        columns = new float[features][16];
    }

    /** Takes a translation's features and BLEU counts, unless it is known. */
    void add(float[] features, int[] bleuCounts) {
        if (!seen.add((long) Arrays.hashCode(features) << Integer.SIZE ^ Arrays.hashCode(bleuCounts))) {
            return;
        }
        for (int f = 0; f < columns.length; f++) {
            if (size() == columns[f].length) {
                columns[f] = Arrays.copyOf(columns[f], 2 * size());
            }
            columns[f][size()] = features[f];
        }
        counts.add(bleuCounts);
    }

    int size() {
        return counts.size();
    }

    int[] counts(int candidate) {
        return counts.get(candidate);
    }

    /** Whether the feature tells any two candidates apart. */
    boolean varies(int feature) {
        for (int c = 1; c < size(); c++) {
            if (columns[feature][c] != columns[feature][0]) {
                return true;
            }
        }
        return false;
    }

    /** Puts each candidate's score under the weights into the array. */
    void score(double[] weights, float[] scores) {
        int size = size();
        Arrays.fill(scores, 0, size, 0);
        for (int f = 0; f < columns.length; f++) {
            float weight = (float) weights[f];
            float[] column = columns[f];
            if (weight != 0) {
                for (int c = 0; c < size; c++) {
                    scores[c] += weight * column[c];
                }
            }
        }
    }
}
