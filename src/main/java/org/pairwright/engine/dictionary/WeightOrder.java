package org.pairwright.engine.dictionary;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Sorts final branches by weight, leaving equal ones as lt-proc does. It uses the C++ library's quicksort, which is not
 * stable: more than 16 readings are shuffled even when none has a weight, and later stages take the first.
 */
final class WeightOrder {
    private static final int LONGEST_STABLE_RUN = 16;
    private static final Comparator<Branch> LIGHTEST_FIRST = Comparator.comparingDouble(Branch::finalWeight);

    private WeightOrder() {}

    static void sort(List<Branch> branches) {
        if (branches.size() > 1) {
            partitionIntoRuns(branches);
            branches.sort(LIGHTEST_FIRST);
        }
    }

    private static void partitionIntoRuns(List<Branch> branches) {
        int end = branches.size();
        while (end > LONGEST_STABLE_RUN) {
            Collections.swap(branches, 0, median(branches, 1, end / 2, end - 1));
            int cut = partitionAroundFirst(branches, end);
            partitionIntoRuns(branches.subList(cut, end));
            end = cut;
        }
    }

    private static int median(List<Branch> branches, int a, int b, int c) {
        if (isLighter(branches, a, b)) {
            return isLighter(branches, b, c) ? b : isLighter(branches, a, c) ? c : a;
        }
        return isLighter(branches, a, c) ? a : isLighter(branches, b, c) ? c : b;
    }

    private static int partitionAroundFirst(List<Branch> branches, int end) {
        for (int low = 1, high = end - 1; ; low++, high--) {
            while (isLighter(branches, low, 0)) {
                low++;
            }
            while (isLighter(branches, 0, high)) {
                high--;
            }
            if (low >= high) {
                return low;
            }
            Collections.swap(branches, low, high);
        }
    }

    private static boolean isLighter(List<Branch> branches, int one, int other) {
        return branches.get(one).finalWeight() < branches.get(other).finalWeight();
    }
}
