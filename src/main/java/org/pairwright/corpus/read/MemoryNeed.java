package org.pairwright.corpus.read;

import java.nio.file.Path;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * About how much memory a step needs, so that too large a text is refused at once and not minutes later. Its bytes alone
 * do not tell: a short line costs far more than its letters. The figures are the live heap on Europarl and on lines of
 * three words, rounded up.
 */
public enum MemoryNeed {
    /** Keeping a file's lines. */
    LINES(6, 100),
    /** Scoring or aligning; the parts are the lines of all the files. */
    COMPARING(8, 300),
    /** Taking a bilingual file apart; the parts are its lines, cells and tags. */
    PARSING(8, 150),
    /** Keeping every sentence's analysis, translation and score; the parts are the sentences. */
    TRANSLATING(15, 1200);

    /** The rest of the heap is for the pair, and for the collector to work in. */
    private static final double SHARE = 0.75;

    private final int ofCharacter;
    private final int ofPart;

    MemoryNeed(int ofCharacter, int ofPart) {
        this.ofCharacter = ofCharacter;
        this.ofPart = ofPart;
    }

    /** Refuses the file if the heap is too small for this step. */
    public void require(Path file, long characters, long parts) {
        long heap = Runtime.getRuntime().maxMemory();
        long needed = (long) ((ofCharacter * characters + ofPart * parts) / SHARE);
        if (needed > heap) {
            throw new InputException(
                    SourceLocation.of(file),
                    "This is too much text for the " + (heap >> 20)
                            + " MB of memory that Pairwright may use: it needs at least " + (needed >> 20) + " MB.",
                    "Use a part of it, or give Pairwright more, as with PAIRWRIGHT_JAVA_OPTIONS=-Xmx"
                            + ((needed >> 29) + 1) + "g.");
        }
    }
}
