package org.pairwright.corpus.lm;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** The n-grams of a model in the making. Each has a number, and is its context's number plus a word. */
final class NgramTree {
    /** The n-gram of no words. */
    static final int ROOT = 0;

    int size = 1;
    int[] context = new int[1024];
    int[] word = new int[1024];
    byte[] length = new byte[1024];
    /** The longest n-gram of the tree that ends this one. */
    int[] suffix = new int[1024];
    /** Adjusted counts while training. */
    int[] count = new int[1024];

    float[] logProbability = new float[1024];
    float[] logBackoff = new float[1024];

    /** Holds numbers only, and finds keys through them: a third of the memory of a map from longs. */
    private int[] slots = new int[2048];

    /** The number of the n-gram, or {@link #ROOT} if there is none. */
    int find(int before, int last) {
        return slots[slot(before, last)];
    }

    /** The number of the n-gram, which is the highest so far if it is new. */
    int add(int before, int last) {
        if (size == word.length) {
            grow();
        }
        int slot = slot(before, last);
        if (slots[slot] == ROOT) {
            context[size] = before;
            word[size] = last;
            length[size] = (byte) (length[before] + 1);
            slots[slot] = size++;
        }
        return slots[slot];
    }

    /** All numbers but the root's, shorter n-grams first. */
    int[] shortestFirst() {
        int[] starts = new int[LanguageModel.MAX_ORDER + 2];
        for (int gram = 1; gram < size; gram++) {
            starts[length[gram] + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] sorted = new int[size - 1];
        for (int gram = 1; gram < size; gram++) {
            sorted[starts[length[gram]]++] = gram;
        }
        return sorted;
    }

    private int slot(int before, int last) {
        int mask = slots.length - 1;
        int slot = (int) HashCommon.mix((long) before << 32 | last) & mask;
        while (slots[slot] != ROOT && (context[slots[slot]] != before || word[slots[slot]] != last)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        int room = size + size / 2;
        context = Arrays.copyOf(context, room);
        word = Arrays.copyOf(word, room);
        length = Arrays.copyOf(length, room);
        suffix = Arrays.copyOf(suffix, room);
        count = Arrays.copyOf(count, room);
        logProbability = Arrays.copyOf(logProbability, room);
        logBackoff = Arrays.copyOf(logBackoff, room);
        if (slots.length < 2L * room) {
            slots = new int[2 * slots.length];
            int mask = slots.length - 1;
            for (int gram = 1; gram < size; gram++) {
                int slot = (int) HashCommon.mix((long) context[gram] << 32 | word[gram]) & mask;
                while (slots[slot] != ROOT) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = gram;
            }
        }
    }
}
