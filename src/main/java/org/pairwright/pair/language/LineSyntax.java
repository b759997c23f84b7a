package org.pairwright.pair.language;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a language can tell from one line: its colours, and what a key does besides typing itself. Neither can wait for a
 * large file to be read. A state is the language's own number for what a line begins inside of, and a file begins in 0.
 */
public interface LineSyntax {
    enum Style {
        PLAIN,
        PUNCTUATION,
        KEYWORD,
        NAME,
        VALUE,
        COMMENT
    }

    /** Takes a line's pieces in order. */
    interface Pieces {
        Pieces IGNORED = (style, length) -> {};

        void add(Style style, int length);
    }

    /**
     * The line that is being typed in. The offsets of what is done to it count from the caret.
     *
     * @param next the next line that is not blank
     */
    record CaretLine(int state, String before, String after, String next) {}

    /** Gives the state that the next line begins in. */
    int scan(String line, int state, Pieces pieces);

    /** What begins a comment that runs to the end of its line; empty if nothing does. */
    default String commentMark() {
        return "";
    }

    default Set<String> keywords() {
        return Set.of();
    }

    /** Whether the line gets a mark for folding. */
    default boolean beginsBlock(String line, int state) {
        return false;
    }

    /** What the file most often adds to go one level deeper. */
    default String indentStep(Stream<String> lines) {
        return Indentation.stepOf(lines, "");
    }

    /** What Enter writes. */
    default Insertion newLine(CaretLine line, String step) {
        int blanks = line.before().isBlank() ? 0 : Indentation.of(line.after()).length();
        return Insertion.plain(0, blanks, "\n" + Indentation.of(line.before()));
    }

    /** What to write in place of a typed character. */
    default Optional<Insertion> typed(String character, CaretLine line) {
        return Optional.empty();
    }

    /** False where the line alone shows that nothing can be suggested, which spares reading the file. */
    default boolean maySuggest(CaretLine line) {
        return true;
    }

    /** The first place in this text that is waiting to be filled in, which is where Tab goes. */
    default OptionalInt firstBlank(String text) {
        return OptionalInt.empty();
    }

    /** The blank to go on to once a completion is accepted: one close by, or with {@code far} any on the line. */
    default OptionalInt blankAfterCompletion(CaretLine line, boolean far) {
        return OptionalInt.empty();
    }
}
