package org.pairwright.engine.dictionary;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Sorts outputs by weight, leaving equal ones as lt-proc does. It uses the C++ library's quicksort, which is not
 * stable: more than 16 readings are shuffled even when none has a weight, and later stages take the first.
 */
public final class WeightOrder<T> {
    private static final int LONGEST_STABLE_RUN = 16;

    private final ToDoubleFunction<T> weight;

    private WeightOrder(ToDoubleFunction<T> weight) {
        this.weight = weight;
    }

    public static <T> void sort(List<T> outputs, ToDoubleFunction<T> weight) {
        if (outputs.size() > 1) {
            new WeightOrder<>(weight).partitionIntoRuns(outputs);
            outputs.sort(Comparator.comparingDouble(weight));
        }
    }

    private void partitionIntoRuns(List<T> outputs) {
        int end = outputs.size();
        while (end > LONGEST_STABLE_RUN) {
            Collections.swap(outputs, 0, median(outputs, 1, end / 2, end - 1));
            int cut = partitionAroundFirst(outputs, end);
            partitionIntoRuns(outputs.subList(cut, end));
            end = cut;
        }
    }

    private int median(List<T> outputs, int a, int b, int c) {
        if (isLighter(outputs, a, b)) {
            return isLighter(outputs, b, c) ? b : isLighter(outputs, a, c) ? c : a;
        }
        return isLighter(outputs, a, c) ? a : isLighter(outputs, b, c) ? c : b;
    }

    private int partitionAroundFirst(List<T> outputs, int end) {
        for (int low = 1, high = end - 1; ; low++, high--) {
            while (isLighter(outputs, low, 0)) {
                low++;
            }
            while (isLighter(outputs, 0, high)) {
                high--;
            }
            if (low >= high) {
                return low;
            }
            Collections.swap(outputs, low, high);
        }
    }

    private boolean isLighter(List<T> outputs, int one, int other) {
        return weight.applyAsDouble(outputs.get(one)) < weight.applyAsDouble(outputs.get(other));
    }
}
