package org.pairwright.engine.cg.binary;

/** Finds a record's number from its hash. A map of boxed numbers would take a good part of the start-up. */
final class HashIndex {
    private static final int MOST_PROBES = 1000;

    /** A hash, then its number plus one. */
    private final int[] slots;

    HashIndex(int count) {
        slots = new int[8 * Integer.highestOneBit(count + 1)];
    }

    void put(int hash, int number) {
        int slot = slotOf(hash);
        slots[slot] = hash;
        slots[slot + 1] = number + 1;
    }

    /** -1 if there is none. */
    int get(int hash) {
        return slots[slotOf(hash) + 1] - 1;
    }

    private int slotOf(int hash) {
        int slot = (hash * 0x9E3779B9) >>> 4 & (slots.length - 2);
        for (int probe = 0; slots[slot + 1] != 0 && slots[slot] != hash; probe++) {
            RecordFields.require(probe < MOST_PROBES);
            slot = (slot + 2) & (slots.length - 2);
        }
        return slot;
    }
}
