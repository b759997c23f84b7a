package org.pairwright.engine.recursive.syntax;

import org.pairwright.source.TextSpan;

/** Cuts {@code .rtx} text into tokens, from any offset. A comment runs from {@code !} to the end of its line. */
public final class RtxLexer {
    private static final String SYMBOLS = "!@$%()={}[]|/:;<>,.";

    private RtxLexer() {}

    /** The first token at or after the offset. */
    public static Lexeme next(String text, int offset) {
        int start = offset;
        while (start < text.length() && (isSpace(text.charAt(start)) || text.charAt(start) == '!')) {
            start = text.charAt(start) == '!' ? endOfLine(text, start) : start + 1;
        }
        boolean adjacent = start == offset;
        if (start == text.length()) {
            return new Lexeme(Lexeme.Kind.END, "", new TextSpan(start, start), adjacent);
        }
        char first = text.charAt(start);
        if (first == '→' || text.startsWith("->", start)) {
            return new Lexeme(Lexeme.Kind.SYMBOL, "->", new TextSpan(start, start + (first == '→' ? 1 : 2)), adjacent);
        }
        if (SYMBOLS.indexOf(first) >= 0) {
            return new Lexeme(Lexeme.Kind.SYMBOL, String.valueOf(first), new TextSpan(start, start + 1), adjacent);
        }
        boolean quoted = first == '"';
        StringBuilder content = new StringBuilder(quoted ? "" : String.valueOf(first));
        int end = start + 1;
        while (end < text.length() && (quoted ? text.charAt(end) != '"' : isInWord(text.charAt(end)))) {
            end += text.charAt(end) == '\\' && end + 1 < text.length() ? 1 : 0;
            content.append(text.charAt(end++));
        }
        if (quoted && end == text.length()) {
            return new Lexeme(Lexeme.Kind.UNCLOSED, "\"", new TextSpan(start, endOfLine(text, start)), adjacent);
        }
        return new Lexeme(
                quoted ? Lexeme.Kind.QUOTED : Lexeme.Kind.WORD,
                content.toString(),
                new TextSpan(start, quoted ? end + 1 : end),
                adjacent);
    }

    private static int endOfLine(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private static boolean isInWord(char c) {
        return !isSpace(c) && SYMBOLS.indexOf(c) < 0;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u0085';
    }
}
