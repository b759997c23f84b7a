package org.pairwright.engine.tagger;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.source.InputException;

/**
 * Reads the models of the perceptron and unigram taggers. A number is a count of bytes and then those bytes, high byte
 * first. A text, a list or a map is its length and then its items, each character being a number.
 */
public final class SerialInput {
    private final BinaryInput in;

    public SerialInput(BinaryInput in) {
        this.in = in;
    }

    public long readNumber() {
        int size = in.readByte();
        if (size > Long.BYTES) {
            throw damaged();
        }
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = value << Byte.SIZE | in.readByte();
        }
        return value;
    }

    public int readInt() {
        return (int) readNumber();
    }

    public double readDouble() {
        return Double.longBitsToDouble(readNumber());
    }

    /** Each item takes a byte at least, so a damaged count cannot exhaust memory. */
    public int readCount() {
        long count = readNumber();
        if (count < 0 || count > in.remaining()) {
            throw damaged();
        }
        return (int) count;
    }

    /** A string of bytes, with one in each character. */
    public String readBytes() {
        byte[] bytes = new byte[readCount()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) readNumber();
        }
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Native reads each character into a signed byte, and so spoils all but those of ASCII. */
    public String readText() {
        char[] text = new char[readCount()];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) (byte) readNumber();
        }
        return new String(text);
    }

    public <T> List<T> readList(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int count = readCount(); count > 0; count--) {
            items.add(item.get());
        }
        return items;
    }

    /** Of two equal keys, the first counts. */
    public <K, V> Map<K, V> readMap(Supplier<K> key, Supplier<V> value) {
        Map<K, V> map = new LinkedHashMap<>();
        for (int count = readCount(); count > 0; count--) {
            map.putIfAbsent(key.get(), value.get());
        }
        return map;
    }

    /** Checks a number that was read, and is to be an index. */
    public int below(int value, int limit) {
        if (value < 0 || value >= limit) {
            throw damaged();
        }
        return value;
    }

    public InputException damaged() {
        return in.damaged();
    }
}
