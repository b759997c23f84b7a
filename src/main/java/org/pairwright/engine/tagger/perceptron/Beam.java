package org.pairwright.engine.tagger.perceptron;

import java.util.Arrays;

/**
 * Keeps the best few ways of reading a sentence. Native picks them with the C++ library's heap, which is not stable, and
 * readings that differ only in what no feature sees often tie. So this is the same kind of heap, with the worst on top.
 */
final class Beam {
    private Beam() {}

    /** The best first. */
    static FeatureContext.Tagging[] best(FeatureContext.Tagging[] all, int width) {
        FeatureContext.Tagging[] heap = Arrays.copyOf(all, Math.min(width, all.length));
        for (int parent = heap.length / 2 - 1; parent >= 0; parent--) {
            sink(heap, heap.length, parent, heap[parent]);
        }
        for (int i = heap.length; i < all.length; i++) {
            if (all[i].score() > heap[0].score()) {
                sink(heap, heap.length, 0, all[i]);
            }
        }
        for (int size = heap.length - 1; size > 0; size--) {
            FeatureContext.Tagging last = heap[size];
            heap[size] = heap[0];
            sink(heap, size, 0, last);
        }
        return heap;
    }

    /** Moves a hole down to a leaf along the worse children, and then up to where the path belongs. */
    private static void sink(FeatureContext.Tagging[] heap, int size, int top, FeatureContext.Tagging path) {
        int hole = top;
        for (int left = 2 * hole + 1; left < size; left = 2 * hole + 1) {
            int worse = left + 1 == size || heap[left + 1].score() > heap[left].score() ? left : left + 1;
            heap[hole] = heap[worse];
            hole = worse;
        }
        for (; hole > top && heap[(hole - 1) / 2].score() > path.score(); hole = (hole - 1) / 2) {
            heap[hole] = heap[(hole - 1) / 2];
        }
        heap[hole] = path;
    }
}
