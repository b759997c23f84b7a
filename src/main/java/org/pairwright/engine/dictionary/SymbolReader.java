package org.pairwright.engine.dictionary;

import org.jspecify.annotations.Nullable;

/** Reads stream text, which may come in pieces, as a dictionary's symbols. */
final class SymbolReader {
    /** There is nothing to read, or nothing complete yet. */
    static final int NO_MORE = Character.MAX_CODE_POINT + 1;

    static final int SUPERBLANK = NO_MORE + 1;
    static final int BOUND_BLANK = NO_MORE + 2;

    /** Where lt-proc reads past the end of its input, it gets this character, and sometimes prints it. */
    static final char PAST_THE_END = '\uFFFF';

    private static final int SHORT_BACKLOG = 4096;

    private final SymbolTable symbols;
    private String text = "";
    private int position;
    private @Nullable StringBuilder waiting;
    private boolean complete;
    private boolean escaped;
    private String block = "";

    SymbolReader(SymbolTable symbols) {
        this.symbols = symbols;
    }

    static SymbolReader of(SymbolTable symbols, String wholeText) {
        SymbolReader reader = new SymbolReader(symbols);
        reader.text = wholeText;
        reader.complete = true;
        return reader;
    }

    /**
     * Takes the next piece, and tells whether to read on now. Behind a long unfinished stretch pieces are gathered
     * until they double it, so that going over it again and again takes linear time in all.
     *
     * @param backlog how many symbols the caller will go over again
     */
    boolean feed(String piece, int backlog) {
        complete = false;
        if (waiting == null && position == text.length() && backlog < SHORT_BACKLOG) {
            text = piece;
            position = 0;
            return true;
        }
        waiting = waiting == null ? new StringBuilder(piece) : waiting.append(piece);
        int unfinished = backlog + text.length() - position;
        if (unfinished >= SHORT_BACKLOG && waiting.length() < unfinished) {
            return false;
        }
        takeWaiting();
        return true;
    }

    /** Says that no piece follows, so that what is still open ends with the text. */
    void complete() {
        takeWaiting();
        complete = true;
    }

    /** Whether a backslash or an opening bracket is waiting for its end. */
    boolean isLeftOpen() {
        takeWaiting();
        return leavesOpen(text, position);
    }

    boolean isComplete() {
        return complete;
    }

    boolean isDrained() {
        return position == text.length() && waiting == null;
    }

    /** The next character or tag, 0 for a tag that the dictionary does not know, or one of this class's constants. */
    int next() {
        if (position == text.length()) {
            return NO_MORE;
        }
        char first = text.charAt(position);
        escaped = first == '\\';
        if (first == '<' || first == '[') {
            return nextBlock();
        }
        if (escaped) {
            if (position + 1 == text.length() && !complete) {
                return NO_MORE;
            }
            position++;
        }
        return nextCharacter();
    }

    /** As {@link #next}, where a square bracket is a character like any other. */
    int nextInWord() {
        return text.startsWith("[", position) ? nextCharacter() : next();
    }

    /** The next character, whatever it means in the stream. */
    int nextCharacter() {
        if (position == text.length()) {
            return NO_MORE;
        }
        int character = text.codePointAt(position);
        position += Character.charCount(character);
        return character;
    }

    /** Whether the last symbol had a backslash. */
    boolean wasEscaped() {
        return escaped;
    }

    /** The text of the last tag, superblank or word-bound blank. */
    String block() {
        return block;
    }

    /** Whether the text ends inside an escape, a tag or brackets. */
    static boolean leavesOpen(String text, int from) {
        int i = from;
        while (i >= 0 && i < text.length()) {
            char c = text.charAt(i);
            i = c == '<' || c == '[' ? blockEnd(text, i) : i + (c == '\\' ? 2 : 1);
        }
        return i != text.length();
    }

    /** The index after the tag, superblank or word-bound blank that begins at {@code start}, or -1 if it is unclosed. */
    private static int blockEnd(String text, int start) {
        String closer = text.charAt(start) == '<' ? ">" : text.startsWith("[[", start) ? "]]" : "]";
        for (int i = start + closer.length(); i < text.length(); i++) {
            if (text.charAt(i) == '\\') {
                i++;
            } else if (text.startsWith(closer, i)) {
                return i + closer.length();
            }
        }
        return -1;
    }

    private int nextBlock() {
        int end = blockEnd(text, position);
        if (end < 0 && !complete) {
            return NO_MORE;
        }
        block = text.substring(position, end < 0 ? text.length() : end);
        position += block.length();
        return block.charAt(0) == '<' ? symbols.symbol(block) : block.startsWith("[[") ? BOUND_BLANK : SUPERBLANK;
    }

    private void takeWaiting() {
        if (waiting != null) {
            text = text.substring(position) + waiting;
            position = 0;
            waiting = null;
        }
    }
}
