package org.pairwright.engine.fst;

import java.util.Arrays;

/** Writes what {@link BinaryInput} reads. */
public final class BinaryOutput {
    private byte[] bytes = new byte[1 << 12];
    private int size;

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    public void writeNumber(int value) {
        int more = value < 1 << 6 ? 0 : value < 1 << 14 ? 1 : value < 1 << 22 ? 2 : 3;
        writeByte(more << 6 | value >>> (8 * more));
        while (--more >= 0) {
            writeByte(value >>> (8 * more));
        }
    }

    public void writeString(String text) {
        writeNumber(text.codePointCount(0, text.length()));
        text.codePoints().forEach(this::writeNumber);
    }

    public void writeWeight(double weight) {
        if (Double.isInfinite(weight)) {
            writeHalf(-1);
            writeHalf(weight > 0 ? -1 : -2);
        } else {
            int exponent = weight == 0 ? 0 : Math.getExponent(weight) + 1;
            writeHalf((int) Math.scalb(weight, 30 - exponent));
            writeHalf(exponent);
        }
    }

    /** Writes eight bytes, high byte first. */
    public void writeLong(long value) {
        for (int shift = 56; shift >= 0; shift -= 8) {
            writeByte((int) (value >>> shift));
        }
    }

    /** Writes a four-letter mark and the feature bits that follow it. */
    void writeHeader(String mark, long features) {
        mark.chars().forEach(this::writeByte);
        writeLong(features);
    }

    private void writeHalf(int value) {
        if (value < 0 || value >= BinaryInput.SPLIT) {
            writeNumber(value >>> 26 | BinaryInput.SPLIT);
        }
        writeNumber(value & (BinaryInput.SPLIT - 1));
    }

    private void writeByte(int value) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, size * 2);
        }
        bytes[size++] = (byte) value;
    }
}
