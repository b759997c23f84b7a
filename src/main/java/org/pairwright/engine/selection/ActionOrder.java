package org.pairwright.engine.selection;

import java.util.Collections;
import java.util.List;

/**
 * Puts weighted actions in order, heaviest first, with ties where native leaves them. Its sort keeps ties in place up to 16
 * items; longer lists it first splits round the median of three, which moves them.
 */
final class ActionOrder {
    private static final int LONGEST_UNSPLIT = 16;

    private ActionOrder() {}

    static void sort(List<ActionWeights.WeightedAction> weighted) {
        split(weighted, 0, weighted.size());
        for (int next = 1; next < weighted.size(); next++) {
            for (int i = next; i > 0 && isHeavier(weighted, i, i - 1); i--) {
                Collections.swap(weighted, i, i - 1);
            }
        }
    }

    private static void split(List<ActionWeights.WeightedAction> weighted, int from, int to) {
        if (to - from <= LONGEST_UNSPLIT) {
            return;
        }
        Collections.swap(weighted, from, median(weighted, from + 1, (from + to) / 2, to - 1));
        int left = from;
        int right = to;
        while (left < right) {
            do {
                left++;
            } while (left < to - 1 && isHeavier(weighted, left, from));
            do {
                right--;
            } while (isHeavier(weighted, from, right));
            if (left < right) {
                Collections.swap(weighted, left, right);
            }
        }
        split(weighted, from, left);
        split(weighted, left, to);
    }

    private static int median(List<ActionWeights.WeightedAction> weighted, int first, int middle, int last) {
        if (isHeavier(weighted, first, middle)) {
            if (isHeavier(weighted, middle, last)) {
                return middle;
            }
            return isHeavier(weighted, first, last) ? last : first;
        }
        if (isHeavier(weighted, first, last)) {
            return first;
        }
        return isHeavier(weighted, middle, last) ? last : middle;
    }

    private static boolean isHeavier(List<ActionWeights.WeightedAction> weighted, int one, int other) {
        return weighted.get(one).weight() > weighted.get(other).weight();
    }
}
