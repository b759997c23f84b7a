package org.pairwright.engine.dictionary;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.source.InputException;

/**
 * The text that analysis has looked at and not yet printed, as symbols counted from the first unprinted one. A
 * superblank is a space among them, so that multiwords match across it, and its text waits in a queue.
 */
final class TextWindow {
    /** A NUL or the end of input. To lt-proc, so are U+FFFF and a tag that the dictionary does not know. */
    static final int END = 0;

    private final SymbolTable table;
    private final BitSet ignored;
    private final SymbolReader reader;
    private final Deque<String> blanks = new ArrayDeque<>(4);
    private int[] symbols = new int[32];
    private int start;
    private int end;
    private boolean exhausted;
    private boolean endOfInput;
    private boolean afterIgnored;

    TextWindow(SymbolTable table, BitSet ignored) {
        this.table = table;
        this.ignored = ignored;
        reader = new SymbolReader(table);
    }

    /** Takes more text, and tells whether to go on analysing now. */
    boolean feed(String text) {
        return reader.feed(text, size());
    }

    /** Says that the text ends after what was fed, with a NUL or with the end of input. */
    void complete(boolean endOfInput) {
        if (endOfInput && reader.isLeftOpen()) {
            reader.feed(String.valueOf(SymbolReader.PAST_THE_END), 0);
        }
        this.endOfInput = endOfInput;
        reader.complete();
        exhausted = false;
    }

    /** Whether the last {@link #END} was the true end of the text. */
    boolean isExhausted() {
        return exhausted;
    }

    /** The symbol at an index up to {@link #size}, or {@link SymbolReader#NO_MORE} until more text is fed. */
    int symbol(int index) {
        return start + index < end ? symbols[start + index] : readSymbol();
    }

    int size() {
        return end - start;
    }

    void drop(int count) {
        start += count;
        if (start == end) {
            start = 0;
            end = 0;
        }
    }

    /** The first symbols as text, without backslashes. */
    String surface(int length) {
        StringBuilder surface = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            table.append(surface, symbols[start + i]);
        }
        return surface.toString();
    }

    /** The spaces and superblanks that were read and are still to be printed. */
    Deque<String> blanks() {
        return blanks;
    }

    private int readSymbol() {
        int symbol = reader.next();
        while (symbol > 0 && ignored.get(symbol) && !reader.wasEscaped()) {
            afterIgnored = true;
            symbol = reader.next();
        }
        if (symbol == SymbolReader.NO_MORE) {
            if (!reader.isComplete()) {
                return symbol;
            }
            exhausted = !(endOfInput && afterIgnored);
            return add(exhausted ? END : SymbolReader.PAST_THE_END);
        }
        if (symbol > SymbolReader.NO_MORE) {
            blanks.add(reader.block());
            return add(' ');
        }
        return add(reader.wasEscaped() ? symbol : unescaped(symbol));
    }

    private int unescaped(int symbol) {
        if (symbol == ' ') {
            blanks.add(" ");
        } else if (Escapes.isReserved(symbol)) {
            throw new InputException(
                    "The text for analysis has a \"" + (char) symbol + "\" without a backslash.",
                    "Put a backslash before it, or translate the text as plain text, which does so.");
        }
        return symbol == SymbolReader.PAST_THE_END ? END : symbol;
    }

    private int add(int symbol) {
        if (end == symbols.length) {
            symbols = Arrays.copyOfRange(symbols, start, start + Math.max(32, 2 * size()));
            end -= start;
            start = 0;
        }
        afterIgnored = false;
        symbols[end++] = symbol;
        return symbol;
    }
}
