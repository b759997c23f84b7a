package org.pairwright.corpus.phrase.decode;

import java.util.Arrays;

/** The stack of hypotheses that have translated the same number of words. */
final class Beam {
    private final int limit;
    private final double width;
    private final boolean keepsRivals;

    private Hypothesis[] held = new Hypothesis[64];
    private int size;
    /** A hash table of indices into the held ones, plus one. */
    private int[] table = new int[4 * held.length];

    /** A hypothesis that promises less than this need not be made. */
    double threshold = Double.NEGATIVE_INFINITY;

    Beam(int limit, double width, boolean keepsRivals) {
        this.limit = limit;
        this.width = width;
        this.keepsRivals = keepsRivals;
    }

    void add(Hypothesis added) {
        threshold = Math.max(threshold, added.promise - width);
        int slot = home(added);
        for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
            Hypothesis known = held[table[slot] - 1];
            if (known.goesOnLike(added)) {
                if (known.outdoes(added)) {
                    if (keepsRivals) {
                        added.rival = known.rival;
                        known.rival = added;
                    }
                    return;
                }
                if (added.outdoes(known)) {
                    added.rival = keepsRivals ? known : null;
                    held[table[slot] - 1] = added;
                    return;
                }
            }
        }
        held[size++] = added;
        table[slot] = size;
        if (size - limit > limit / 2) {
            prune();
            index();
        } else if (size == held.length) {
            held = Arrays.copyOf(held, 2 * size);
            table = new int[4 * held.length];
            index();
        }
    }

    /** Those worth going on from, the best first. Nothing may be added afterwards. */
    Hypothesis[] survivors() {
        prune();
        return Arrays.copyOf(held, size);
    }

    /** An insertion sort, as those that survived the last pruning are still nearly in order. */
    private void prune() {
        int kept = 0;
        for (int k = 0; k < size; k++) {
            Hypothesis next = held[k];
            if (kept < limit || next.promise > held[kept - 1].promise) {
                int at = kept < limit ? kept++ : kept - 1;
                for (; at > 0 && held[at - 1].promise < next.promise; at--) {
                    held[at] = held[at - 1];
                }
                held[at] = next;
            }
        }
        size = kept;
        while (size > 1 && held[size - 1].promise < threshold) {
            size--;
        }
        if (size == limit) {
            threshold = Math.max(threshold, held[size - 1].promise);
        }
    }

    private void index() {
        Arrays.fill(table, 0);
        for (int k = 0; k < size; k++) {
            int slot = home(held[k]);
            while (table[slot] != 0) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] = k + 1;
        }
    }

    private int home(Hypothesis hypothesis) {
        return hypothesis.hash >>> Integer.numberOfLeadingZeros(table.length - 1);
    }
}
