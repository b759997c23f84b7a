package org.pairwright.engine.transfer;

import org.pairwright.engine.stream.Origin;

/**
 * A word or chunk at its place in the input.
 *
 * @param blank the text between it and the word before, without its bound blank
 */
record Occurrence(Entry entry, String blank, String boundBlank, Origin origin) {
    Word word() {
        return new Word(entry.word(), boundBlank, origin);
    }
}
