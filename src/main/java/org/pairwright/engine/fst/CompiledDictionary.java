package org.pairwright.engine.fst;

import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What {@code lt-comp} writes.
 *
 * @param letters the characters that words are made of, beyond Unicode's letters and digits
 * @param sections by {@code id@type}, such as {@code main@standard}, in the order of those names
 */
public record CompiledDictionary(String letters, Alphabet alphabet, SortedMap<String, Transducer> sections) {
    private static final String MARK = "LTTB";

    public CompiledDictionary {
        sections = Collections.unmodifiableSortedMap(new TreeMap<>(sections));
    }

    public static CompiledDictionary read(Path file) {
        return read(BinaryInput.open(file));
    }

    public static CompiledDictionary read(BinaryInput in) {
        if (in.skipMark(MARK) && in.readLong() != 0) {
            throw in.tooNew();
        }
        String letters = in.readString();
        Alphabet alphabet = Alphabet.read(in);
        SortedMap<String, Transducer> sections = new TreeMap<>();
        for (int count = in.readCount(); count > 0; count--) {
            sections.put(in.readString(), Transducer.read(in, alphabet));
        }
        return new CompiledDictionary(letters, alphabet, sections);
    }

    public byte[] toBytes() {
        BinaryOutput out = new BinaryOutput();
        out.writeHeader(MARK, 0);
        out.writeString(letters);
        alphabet.write(out);
        out.writeNumber(sections.size());
        sections.forEach((name, section) -> {
            out.writeString(name);
            section.write(out);
        });
        return out.toBytes();
    }
}
