package org.pairwright.engine.cg.run;

/** Sets of small numbers as bare arrays, which a {@link BitSet}'s checks would make several times slower to test. */
final class BitArrays {
    private static final long DE_BRUIJN = 0x03F79D71B4CB0A89L;
    private static final byte[] PLACES = new byte[Long.SIZE];

    static {
        for (int i = 0; i < Long.SIZE; i++) {
            PLACES[(int) ((DE_BRUIJN << i) >>> 58)] = (byte) i;
        }
    }

    private BitArrays() {}

    /** The place of the lowest bit that is set. The quick compiler makes branches of the library's method. */
    static int lowest(long bits) {
        return PLACES[(int) (((bits & -bits) * DE_BRUIJN) >>> 58)];
    }

    static long[] ofSize(int size) {
        return new long[(size >>> 6) + 1];
    }

    static boolean has(long[] bits, int number) {
        return (bits[number >>> 6] & 1L << number) != 0;
    }

    static void add(long[] bits, int number) {
        bits[number >>> 6] |= 1L << number;
    }

    /** The first member from there on, or {@link Integer#MAX_VALUE}. */
    static int next(long[] bits, int from) {
        int word = from >>> 6;
        long left = word < bits.length ? bits[word] & -1L << from : 0;
        while (left == 0) {
            if (++word >= bits.length) {
                return Integer.MAX_VALUE;
            }
            left = bits[word];
        }
        return word << 6 | lowest(left);
    }
}
