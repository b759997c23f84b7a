package org.pairwright.engine.fst;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import org.pairwright.engine.stage.UnsupportedException;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * Reads the numbers and strings of Apertium's binary files. A number is one to four bytes, high byte first, whose top
 * two bits give the count of further bytes. Reading past the end is reported as a damaged file.
 */
public final class BinaryInput {
    /** A half of a weight that is this large is stored as two numbers. */
    static final int SPLIT = 1 << 26;

    private final Path file;
    private final byte[] bytes;
    private int position;

    public BinaryInput(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    public static BinaryInput open(Path file) {
        return new BinaryInput(file, AtomicFiles.read(file));
    }

    public boolean atEnd() {
        return position == bytes.length;
    }

    public int remaining() {
        return bytes.length - position;
    }

    public int readByte() {
        if (position == bytes.length) {
            throw damaged();
        }
        return bytes[position++] & 0xff;
    }

    public int readNumber() {
        int first = readByte();
        int value = first & 0x3f;
        for (int more = first >>> 6; more > 0; more--) {
            value = value << 8 | readByte();
        }
        return value;
    }

    /** Reads how many items follow. Each takes a byte at least, so a damaged count cannot exhaust memory. */
    public int readCount() {
        return readBelow(bytes.length - position + 1);
    }

    public int readBelow(int limit) {
        int value = readNumber();
        if (value >= limit) {
            throw damaged();
        }
        return value;
    }

    public String readString() {
        StringBuilder text = new StringBuilder();
        for (int count = readCount(); count > 0; count--) {
            text.appendCodePoint(readBelow(Character.MAX_CODE_POINT + 1));
        }
        return text.toString();
    }

    /** Reads a mantissa of 30 bits and an exponent. */
    public double readWeight() {
        int mantissa = readHalf();
        int exponent = readHalf();
        if (mantissa == -1 && (exponent == -1 || exponent == -2)) {
            return exponent == -1 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return Math.scalb(mantissa / (double) (1 << 30), exponent);
    }

    /** Reads eight bytes, high byte first. */
    public long readLong() {
        long value = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            value = value << 8 | readByte();
        }
        return value;
    }

    /** Steps over the mark if it comes next. Older files have none. */
    public boolean skipMark(String mark) {
        byte[] wanted = mark.getBytes(UTF_8);
        int end = position + wanted.length;
        boolean found = end <= bytes.length && Arrays.equals(bytes, position, end, wanted, 0, wanted.length);
        if (found) {
            position = end;
        }
        return found;
    }

    public InputException damaged() {
        return new InputException(
                SourceLocation.of(file),
                "The file is cut short, damaged or not of the kind that this stage reads.",
                "Build it again, or reinstall its package.");
    }

    InputException tooNew() {
        return new UnsupportedException(
                SourceLocation.of(file),
                "The file uses features that lttoolbox 3.7 does not have.",
                "Build it again with that version, or open the pair from its sources.");
    }

    private int readHalf() {
        int first = readNumber();
        return first < SPLIT ? first : first << 26 | readNumber();
    }
}
