package org.pairwright.engine.cg.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * The numbers and strings of a compiled grammar. Numbers are big-endian, and a string is its length and its UTF-8. A
 * record begins with a word whose bits tell which of its fields follow; the others are 0 or empty.
 */
final class RecordFields {
    private static final int[] NONE = {};

    private final byte[] bytes;
    private int at;
    private int present;

    /** The file is not what it should be. */
    static final class DamageException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    RecordFields(byte[] bytes, int start) {
        this.bytes = bytes;
        at = start;
    }

    static void require(boolean condition) {
        if (!condition) {
            throw new DamageException();
        }
    }

    /** Begins a record that has so many kinds of field. */
    void record(int fields) {
        present = number();
        require(present >>> fields == 0);
    }

    boolean has(int field) {
        return (present >>> field & 1) != 0;
    }

    int number(int field) {
        return has(field) ? number() : 0;
    }

    String text(int field) {
        return has(field) ? text() : "";
    }

    int[] numbers(int field) {
        return has(field) ? numbers() : NONE;
    }

    int number() {
        int start = skip(Integer.BYTES);
        return bytes[start] << 24
                | (bytes[start + 1] & 0xFF) << 16
                | (bytes[start + 2] & 0xFF) << 8
                | (bytes[start + 3] & 0xFF);
    }

    /** These alone are little-endian. */
    long longNumber() {
        return Long.reverseBytes((long) number() << Integer.SIZE | Integer.toUnsignedLong(number()));
    }

    byte smallNumber() {
        return bytes[skip(1)];
    }

    /** How many things follow, each of which takes four bytes or more. */
    int count() {
        int count = number();
        require(count >= 0 && count <= (bytes.length - at) / Integer.BYTES);
        return count;
    }

    int[] numbers() {
        int[] numbers = new int[count()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number();
        }
        return numbers;
    }

    String text() {
        int length = number();
        return new String(bytes, skip(length), length, UTF_8);
    }

    /** Gives the place before the bytes. */
    int skip(int length) {
        require(length >= 0 && length <= bytes.length - at);
        at += length;
        return at - length;
    }

    boolean isAtEnd() {
        return at == bytes.length;
    }
}
