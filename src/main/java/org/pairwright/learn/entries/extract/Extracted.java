package org.pairwright.learn.entries.extract;

import java.util.List;
import org.pairwright.learn.entries.coding.EntryProposal;

/**
 * One source with the translations of which one at most can be an entry, the most frequent first.
 *
 * @param length the source's, in words
 */
public record Extracted(Kind kind, int length, List<Translation> translations) {
    public enum Kind {
        PHRASE,
        /** A known word where it has a capital, as in "House". */
        CAPITALISED,
        /** Words that are translated together, but are no phrase. */
        FRAGMENT
    }

    /**
     * One candidate.
     *
     * @param frequency how often it was aligned, summed over its inflected forms
     * @param doubt why a lexicographer would not take it, whatever it scores; empty if nothing speaks against it
     */
    public record Translation(EntryProposal proposal, int frequency, String doubt) {
        public boolean isDoubtful() {
            return !doubt.isEmpty();
        }
    }

    public Extracted {
        translations = List.copyOf(translations);
    }
}
