package org.pairwright.learn.entries.extract;

/**
 * A phrase pair at one place in the corpus, in the form that its entry would have.
 *
 * @param rivalry the same for all sources of which one at most can be an entry
 * @param inflected the two phrases as they stand, where they are not in their dictionary forms; else as above
 * @param gender the target noun's, where its dictionary does not settle it but its article does; else empty
 * @param isTight whether the words at all four edges are linked
 * @param isCutShort whether the words around the source suggest that it is part of another phrase
 */
record PhraseOccurrence(
        Rivalry rivalry,
        Phrases phrases,
        Phrases inflected,
        String category,
        String gender,
        boolean isTight,
        boolean isCutShort,
        Stems stems,
        double lexicalWeight) {
    /**
     * By which the source is counted in the whole corpus.
     *
     * @param rarestCount for a phrase that must cohere, how often the corpus has its rarest word; else 0
     */
    record Stems(long phrase, int rarestCount) {}

    record Rivalry(Extracted.Kind kind, int length, String source, String category) {}

    record Phrases(String source, String target) {}
}
