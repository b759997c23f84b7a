package org.pairwright.engine.transfer;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.transfer.pattern.WordClass;

/**
 * All that a stage remembers about one form of its input.
 *
 * @param unmatched what is written for it when no rule applies; empty for nothing
 * @param isOneToken whether that can be handed on as it is
 * @param inside for postchunk, the chunk's words
 * @param strayCaret the place of a bare caret that a slip in earlier rules left in the form, or -1
 */
record InputWord(
        WordClass wordClass,
        ParsedWord word,
        String unmatched,
        boolean isOneToken,
        @Nullable OpenedChunk inside,
        int strayCaret,
        int hash) {
    InputWord(WordClass wordClass, ParsedWord word, String unmatched, @Nullable OpenedChunk inside, int strayCaret) {
        this(
                wordClass,
                word,
                unmatched,
                !unmatched.isEmpty() && !unmatched.startsWith("[[") && TransferOutput.isOneToken(unmatched, true),
                inside,
                strayCaret,
                word.text().hashCode());
    }
}
