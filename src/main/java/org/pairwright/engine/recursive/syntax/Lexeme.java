package org.pairwright.engine.recursive.syntax;

import org.pairwright.source.TextSpan;

/**
 * A piece of the text.
 *
 * @param text without its quotes and escapes; an arrow is always {@code ->}
 * @param adjacent whether it follows the token before with no space or comment between them
 */
public record Lexeme(Kind kind, String text, TextSpan span, boolean adjacent) {
    /** A word can still hold several things, such as {@code 1_2}, which only the parser can tell apart. */
    public enum Kind {
        WORD,
        QUOTED,
        /** A quote that nothing closes, with the rest of its line. */
        UNCLOSED,
        SYMBOL,
        END
    }

    public boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    public boolean isName() {
        return kind == Kind.WORD || kind == Kind.QUOTED;
    }

    boolean begins(char first) {
        return kind == Kind.WORD && text.charAt(0) == first;
    }

    boolean beginsWithDigit() {
        return kind == Kind.WORD && text.charAt(0) >= '0' && text.charAt(0) <= '9';
    }
}
