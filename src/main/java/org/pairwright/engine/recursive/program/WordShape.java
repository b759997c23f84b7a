package org.pairwright.engine.recursive.program;

import java.util.List;

/**
 * What a pattern asks of one word or chunk.
 *
 * @param lemmas alternatives, in which {@code *} is one character or more; the empty one takes any lemma
 * @param tags the alternatives at each place, each of which is tags between dots, {@link #ANY} or {@link #SOME}
 */
public record WordShape(List<String> lemmas, List<List<String>> tags) {
    /** Any number of tags, or none. */
    public static final String ANY = "<any>";

    /** One tag or more. */
    public static final String SOME = "<some>";

    /** The tag by which patterns know an unknown word. */
    public static final String UNKNOWN = "UNKNOWN:INTERNAL";

    public WordShape {
        lemmas = List.copyOf(lemmas);
        tags = List.copyOf(tags);
    }

    /** Any word of this part of speech. */
    public static WordShape of(String category) {
        return new WordShape(List.of(""), List.of(List.of(category), List.of(ANY)));
    }

    public String category() {
        return tags.isEmpty() || tags.get(0).isEmpty() ? "" : tags.get(0).get(0);
    }
}
