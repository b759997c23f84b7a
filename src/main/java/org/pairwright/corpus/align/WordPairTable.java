package org.pairwright.corpus.align;

import java.util.Arrays;
import org.pairwright.source.Parallel;

/** The probabilities of word pairs in both directions, and the counts from which the next round's are made. */
final class WordPairTable {
    /** Dropping pairs counted less often than this soon leaves a table that fits the processor's cache. */
    private static final double LEAST_COUNT = 1e-3;
    /** Added to the count of two words that are spelt alike. */
    private static final float LIKENESS = 1;
    /** Added to each word's total, so that a rare word cannot claim much. */
    private static final double DOUBT = 1;

    private static final int SLOT = 3;

    private final int[] sourceSketches;
    private final int[] targetSketches;
    /** Where each source word's hash table starts; its size is a power of two. */
    private final int[] starts;
    /** For each slot the target word plus one, then the bits of the forward and backward probabilities. */
    private final int[] slots;

    private final Tally counts;

    /** Words of the two sides are spelt alike if their sketches have the same number. */
    WordPairTable(Row[] rows, int[] sourceSketches, int[] targetSketches) {
        this.sourceSketches = sourceSketches;
        this.targetSketches = targetSketches;
        starts = new int[rows.length + 1];
        double[] sourceTotals = new double[rows.length];
        double[] targetTotals = new double[targetSketches.length];
        for (int source = 0; source < rows.length; source++) {
            Row row = rows[source];
            starts[source + 1] = starts[source] + 2 * Integer.highestOneBit(row.targets.length * 3 / 2 + 1);
            for (int k = 0; k < row.targets.length; k++) {
                row.counts[k] += sourceSketches[source] == targetSketches[row.targets[k]] ? LIKENESS : 0;
                sourceTotals[source] += row.counts[k];
                targetTotals[row.targets[k]] += row.counts[k];
            }
        }
        slots = new int[Math.multiplyExact(SLOT, starts[rows.length])];
        counts = new Tally(starts[rows.length]);
        Parallel.forEach(rows.length, source -> {
            Row row = rows[source];
            for (int k = 0; k < row.targets.length; k++) {
                int target = row.targets[k];
                int at = SLOT * slot(source, target);
                slots[at] = target + 1;
                slots[at + 1] = Float.floatToRawIntBits((float) (row.counts[k] / (sourceTotals[source] + DOUBT)));
                slots[at + 2] = Float.floatToRawIntBits((float) (row.counts[k] / (targetTotals[target] + DOUBT)));
            }
        });
    }

    /** The pair's slot, or else an empty one, whose probabilities are 0. */
    private int slot(int source, int target) {
        int start = starts[source];
        int mask = starts[source + 1] - start - 1;
        int at = home(target, mask);
        while (isOthers(start + at, target) != 0) {
            at = (at + 1) & mask;
        }
        return start + at;
    }

    /** The {@link #slot} of the source word with each target word. */
    void slots(int source, int[] targets, int[] found) {
        int start = starts[source];
        int mask = starts[source + 1] - start - 1;
        // Two probes with no branch find nearly all, and the processor can wait for many of them at once.
        for (int j = 0; j < targets.length; j++) {
            int at = home(targets[j], mask);
            found[j] = start + ((at + isOthers(start + at, targets[j])) & mask);
        }
        for (int j = 0; j < targets.length; j++) {
            if (isOthers(found[j], targets[j]) != 0) {
                found[j] = slot(source, targets[j]);
            }
        }
    }

    /** 1 if the slot holds another word, or else 0. */
    private int isOthers(int slot, int target) {
        int held = slots[SLOT * slot];
        return (-held & -(held ^ (target + 1))) >>> 31;
    }

    private static int home(int target, int mask) {
        return (target * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    }

    /** The probability of the target word given the source word. */
    float forward(int slot) {
        return Float.intBitsToFloat(slots[SLOT * slot + 1]);
    }

    float backward(int slot) {
        return Float.intBitsToFloat(slots[SLOT * slot + 2]);
    }

    void count(int slot, double count) {
        counts.add(slot, count);
    }

    /** The lexicon that the counts give. */
    WordPairTable next() {
        Row[] rows = Parallel.map(starts.length - 1, this::counted).toArray(Row[]::new);
        return new WordPairTable(rows, sourceSketches, targetSketches);
    }

    private Row counted(int source) {
        int[] targets = new int[starts[source + 1] - starts[source]];
        float[] kept = new float[targets.length];
        int size = 0;
        for (int slot = starts[source]; slot < starts[source + 1]; slot++) {
            if (slots[SLOT * slot] != 0 && counts.get(slot) >= LEAST_COUNT) {
                targets[size] = slots[SLOT * slot] - 1;
                kept[size++] = (float) counts.get(slot);
            }
        }
        return new Row(Arrays.copyOf(targets, size), Arrays.copyOf(kept, size));
    }
}
