package org.pairwright.engine.fst.build;

import java.util.Arrays;

/** Numbers sequences of ints from 0, equal ones alike, with no object for each. */
final class SequenceTable {
    private int[] values = new int[64];
    private int[] starts = new int[17];
    private int[] hashes = new int[16];
    /** Open addressing: one more than a sequence's number, or 0. */
    private int[] slots = new int[32];

    private int count;

    int count() {
        return count;
    }

    /** Sequence {@code n} is the values from {@code start(n)} up to {@code start(n + 1)}. */
    int start(int sequence) {
        return starts[sequence];
    }

    int value(int position) {
        return values[position];
    }

    /** The number of the sequence at the start of the array, which is added if it is new. */
    int number(int[] sequence, int length) {
        int hash = length;
        for (int i = 0; i < length; i++) {
            hash = (hash + sequence[i]) * 0x9E3779B1;
            hash ^= hash >>> 15;
        }
        int mask = slots.length - 1;
        int slot = hash & mask;
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            int known = slots[slot] - 1;
            if (hashes[known] == hash && holds(known, sequence, length)) {
                return known;
            }
        }
        slots[slot] = count + 1;
        return add(sequence, length, hash);
    }

    private boolean holds(int known, int[] sequence, int length) {
        int start = starts[known];
        int same = 0;
        if (starts[known + 1] - start != length) {
            return false;
        }
        while (same < length && values[start + same] == sequence[same]) {
            same++;
        }
        return same == length;
    }

    private int add(int[] sequence, int length, int hash) {
        int start = starts[count];
        if (start + length > values.length) {
            TooLargeException.checkGrowth(start / 4);
            values = Arrays.copyOf(values, 2 * (start + length));
        }
        System.arraycopy(sequence, 0, values, start, length);
        hashes[count] = hash;
        starts[++count] = start + length;
        if (count == hashes.length) {
            grow();
        }
        return count - 1;
    }

    private void grow() {
        hashes = Arrays.copyOf(hashes, 2 * count);
        starts = Arrays.copyOf(starts, 2 * count + 1);
        slots = new int[4 * count];
        int mask = slots.length - 1;
        for (int sequence = 0; sequence < count; sequence++) {
            int slot = hashes[sequence] & mask;
            while (slots[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = sequence + 1;
        }
    }
}
