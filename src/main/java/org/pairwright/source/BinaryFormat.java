package org.pairwright.source;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32C;

/**
 * A kind of file that holds arrays as they lie in memory. Little-endian: the mark, the version, the values, and a
 * CRC-32C of all that. An array or string starts with its length, and strings are UTF-16.
 *
 * @param contents what messages call the file, such as "phrase table"
 */
public record BinaryFormat(String mark, int version, String contents) {
    public void write(Path file, Consumer<Out> values) {
        Out out = new Out();
        out.room(mark.length()).put(mark.getBytes(US_ASCII));
        out.number(version);
        values.accept(out);
        out.number(checksum(out.buffer.array(), out.buffer.position()));
        AtomicFiles.write(file, Arrays.copyOf(out.buffer.array(), out.buffer.position()));
    }

    /** Refuses a file that is missing, damaged, of another kind or of a newer version. */
    public <T> T read(Path file, Function<In, T> values) {
        return read(file, AtomicFiles.read(file), values);
    }

    /** The same, for content that has been read or unpacked already. */
    public <T> T read(Path file, byte[] bytes, Function<In, T> values) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int end = bytes.length - Integer.BYTES;
        boolean marked =
                end >= mark.length() + Integer.BYTES && new String(bytes, 0, mark.length(), US_ASCII).equals(mark);
        if (marked && buffer.position(mark.length()).getInt() > version) {
            throw new InputException(
                    SourceLocation.of(file), "A newer Pairwright wrote this " + contents + ".", "Upgrade to use it.");
        }
        if (!marked || buffer.getInt(end) != checksum(bytes, end)) {
            throw new InputException(
                    SourceLocation.of(file),
                    "The " + contents + " is damaged or cut short.",
                    "Copy or train it again.");
        }
        return values.apply(new In(buffer));
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }

    /** Takes a file's values in order. */
    public static final class Out {
        private ByteBuffer buffer = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);

        private Out() {}

        public void number(int value) {
            room(Integer.BYTES).putInt(value);
        }

        public void bytes(byte[] values) {
            number(values.length);
            room(values.length).put(values);
        }

        public void numbers(int[] values) {
            number(values.length);
            int size = Math.multiplyExact(Integer.BYTES, values.length);
            room(size).asIntBuffer().put(values);
            buffer.position(buffer.position() + size);
        }

        public void strings(List<String> values) {
            number(values.size());
            for (String value : values) {
                number(value.length());
                for (int i = 0; i < value.length(); i++) {
                    room(Character.BYTES).putChar(value.charAt(i));
                }
            }
        }

        private ByteBuffer room(int size) {
            if (buffer.remaining() < size) {
                int needed = Math.addExact(buffer.position(), size);
                buffer = ByteBuffer.allocate(Math.max(needed, needed + needed / 2))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .put(buffer.flip());
            }
            return buffer;
        }
    }

    /** Gives a file's values in the order they were written. */
    public static final class In {
        private final ByteBuffer buffer;

        private In(ByteBuffer buffer) {
            this.buffer = buffer;
        }

        public int number() {
            return buffer.getInt();
        }

        public byte[] bytes() {
            byte[] values = new byte[number()];
            buffer.get(values);
            return values;
        }

        public int[] numbers() {
            int[] values = new int[number()];
            buffer.asIntBuffer().get(values);
            buffer.position(buffer.position() + Integer.BYTES * values.length);
            return values;
        }

        public List<String> strings() {
            List<String> values = new ArrayList<>();
            for (int left = number(); left > 0; left--) {
                char[] value = new char[number()];
                for (int i = 0; i < value.length; i++) {
                    value[i] = buffer.getChar();
                }
                values.add(new String(value));
            }
            return values;
        }
    }
}
