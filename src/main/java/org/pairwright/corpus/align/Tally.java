package org.pairwright.corpus.align;

import java.util.concurrent.atomic.AtomicLongArray;

/** Fractional counts that threads share. They are summed as whole numbers, so the order of adding cannot matter. */
final class Tally {
    private static final double UNIT = 1 << 24;

    private final AtomicLongArray counts;

    Tally(int size) {
        counts = new AtomicLongArray(size);
    }

    void add(int index, double count) {
        counts.getAndAdd(index, (long) (count * UNIT));
    }

    double get(int index) {
        return counts.getPlain(index) / UNIT;
    }
}
