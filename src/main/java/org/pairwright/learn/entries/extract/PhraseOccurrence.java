package org.pairwright.learn.entries.extract;

import it.unimi.dsi.fastutil.ints.IntList;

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
        Setting setting) {
    /**
     * By which the source is counted in the whole corpus.
     *
     * @param rarestCount for a phrase that must cohere, how often the corpus has its rarest word; else 0
     */
    record Stems(long phrase, int rarestCount) {}

    /**
     * How far this place can be trusted, and what stands around it.
     *
     * @param likelihood of the category, for words that the dictionaries lack
     * @param nominals for each of the four edges that has a noun or an adjective beside it, {@link #EDGES} times that
     *     word's stem plus the edge's number, the source's edges first
     */
    record Setting(double lexicalWeight, double likelihood, IntList nominals, NeighbourTags neighbours) {
        static final int EDGES = 4;
        static final Setting SURE = new Setting(1, 1, IntList.of(), new NeighbourTags("", ""));
    }

    /** The tags of the words before and after the source, as a selection rule asks for them; empty where there are none. */
    record NeighbourTags(String before, String after) {}

    record Rivalry(Extracted.Kind kind, int length, String source, String category) {}

    record Phrases(String source, String target) {}
}
