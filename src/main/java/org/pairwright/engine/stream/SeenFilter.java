package org.pairwright.engine.stream;

/**
 * Tells roughly whether something was met before, in a byte each, so that what occurs only once need not be kept for
 * the collector to copy. It may err either way, and so threads share it freely.
 */
public final class SeenFilter {
    private static final int BITS = 18;

    private final byte[] marks = new byte[1 << BITS];

    public boolean isRepeat(int hash) {
        int mixed = hash * 0x9E3779B9;
        int slot = mixed >>> (Integer.SIZE - BITS);
        byte mark = (byte) (mixed >>> 6 | 1);
        boolean met = marks[slot] == mark;
        marks[slot] = mark;
        return met;
    }
}
