package org.pairwright.corpus.read;

import java.util.List;

/** A source sentence with one or more reference translations. Each is a single line, and none is empty. */
public record SentencePair(String source, List<String> references) {
    public SentencePair {
        references = List.copyOf(references);
    }
}
