package org.pairwright.engine.stream;

import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The source words that a token came from, numbered from 0 as analysis gave them. With tracing off every origin is
 * {@link #NONE}, and combining those allocates nothing.
 *
 * @param words ascending, without repeats
 * @param parts for a chunk, the origin of each word inside it; otherwise empty
 */
public record Origin(List<Integer> words, List<Origin> parts) {
    public static final Origin NONE = new Origin(List.of(), List.of());

    public Origin {
        words = List.copyOf(words);
        parts = List.copyOf(parts);
    }

    public static Origin of(int word) {
        return new Origin(List.of(word), List.of());
    }

    public static Origin ofChunk(List<Origin> parts) {
        Origin all = NONE;
        for (Origin part : parts) {
            all = all.with(part);
        }
        return all.isNone() ? NONE : new Origin(all.words, parts);
    }

    public boolean isNone() {
        return words.isEmpty();
    }

    /** Whether some source word is behind both. */
    public boolean overlaps(Origin other) {
        return !Collections.disjoint(words, other.words);
    }

    /** The origin of a chunk's word, or the whole chunk's when that is not known. */
    public Origin part(int index) {
        if (index < parts.size()) {
            return parts.get(index);
        }
        return parts.isEmpty() ? this : new Origin(words, List.of());
    }

    /** The origin of something made from both. */
    public Origin with(Origin other) {
        if (other.isNone() || equals(other)) {
            return this;
        }
        if (isNone()) {
            return other;
        }
        SortedSet<Integer> both = new TreeSet<>(words);
        both.addAll(other.words);
        return new Origin(List.copyOf(both), List.of());
    }
}
