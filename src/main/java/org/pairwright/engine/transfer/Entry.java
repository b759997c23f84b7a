package org.pairwright.engine.transfer;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.transfer.pattern.WordClass;

/**
 * All that a stage remembers about one form of its input.
 *
 * @param unmatched what is written for it when no rule applies; empty for nothing
 * @param inside for postchunk, the chunk's words
 * @param strayCaret the place of a bare caret that a slip in earlier rules left in the form, or -1
 */
record Entry(
        WordClass wordClass,
        ParsedWord word,
        String unmatched,
        @Nullable OpenedChunk inside,
        int strayCaret) {}
