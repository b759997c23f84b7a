package org.pairwright.engine.stream;

/**
 * Takes a stream piece by piece. The pieces, written one after another, are exactly the bytes that the native program
 * would print, and are cut as {@link StreamParser} would cut those bytes. A stage that has to print something
 * irregular, such as a bare {@code ^}, sends it through a {@code StreamParser} to keep that true.
 *
 * <p>A sink belongs to one run and one thread at a time.
 */
public interface TokenSink {
    /**
     * Anything outside a word: blanks, superblanks, word-bound blanks and running text, with their escapes. A stretch
     * may arrive in several pieces, but no piece ends inside an escape, a surrogate pair or brackets.
     */
    void text(String text, Origin origin);

    default void text(String text) {
        text(text, Origin.NONE);
    }

    /** What stands between {@code ^} and {@code $}, with its escapes. A chunk is one word, braces included. */
    void word(String form, Origin origin);

    /** A NUL. The stage finishes what it holds, as its native program does, and passes the NUL on. */
    void flush();

    /** The end of input. The stage finishes what it holds and passes the end on. */
    void end();
}
