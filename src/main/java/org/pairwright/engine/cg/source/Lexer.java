package org.pairwright.engine.cg.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pairwright.engine.cg.source.GrammarTokens.Role;
import org.pairwright.engine.cg.source.Syntax.Word;
import org.pairwright.source.Severity;

/**
 * Cuts a grammar into tokens as the parser asks for them, since where one ends depends on what is expected: {@code a)}
 * is one tag in a list, and two tokens within parentheses. It always stands at the start of a token, or at the end.
 */
final class Lexer {
    /** Of findings, after which a file is hardly a grammar. */
    static final int MOST_FINDINGS = 200;

    private static final char END = '\0';
    /** Bounds the search back along a line. */
    private static final int LONGEST_CLAUSE = 2000;

    record Finding(Severity severity, int offset, String problem, String remedy) {}

    /** Abandons a statement, whose mistake has been noted. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    private final String text;
    private final char[] chars;
    private final GrammarTokens tokens;
    private final List<Finding> findings = new ArrayList<>();
    private int errors;
    private int at;
    private int lastEnd;

    Lexer(String text) {
        this.text = text;
        chars = new char[text.length() + 2];
        text.getChars(0, text.length(), chars, 0);
        tokens = new GrammarTokens(text.length() / 6);
        skipSpace();
    }

    GrammarTokens tokens() {
        return tokens;
    }

    List<Finding> findings() {
        return findings;
    }

    int offset() {
        return at;
    }

    /** Where the last token ended. */
    int lastEnd() {
        return lastEnd;
    }

    boolean isAtEnd() {
        return at >= text.length();
    }

    char peek() {
        return chars[at];
    }

    char charAt(int offset) {
        return chars[offset];
    }

    boolean startsWith(String start) {
        return text.startsWith(start, at);
    }

    /** Whether no line end lies between the last token and this one. */
    boolean isOnSameLine() {
        for (int i = lastEnd; i < at; i++) {
            if (chars[i] == '\n') {
                return false;
            }
        }
        return !isAtEnd();
    }

    Word take(int end, Role role) {
        Word word = new Word(at, end, text.substring(at, end));
        skip(end, role);
        return word;
    }

    void skip(int end, Role role) {
        skipPart(end, role);
        skipSpace();
    }

    /** Passes a token that the next one follows at once. */
    void skipPart(int end, Role role) {
        if (end > at) {
            tokens.add(role, at, end);
        }
        at = end;
        lastEnd = end;
    }

    Word wordAt(int start, int end) {
        return new Word(start, end, text.substring(start, end));
    }

    boolean accept(char mark) {
        boolean found = chars[at] == mark;
        if (found) {
            skip(at + 1, Role.PUNCTUATION);
        }
        return found;
    }

    boolean accept(String keyword) {
        boolean found = isKeyword(keyword);
        if (found) {
            skip(at + keyword.length(), Role.KEYWORD);
        }
        return found;
    }

    /** The keyword is given in capitals, and may be written in any case. */
    boolean isKeyword(String keyword) {
        if ((chars[at] & ~0x20) != keyword.charAt(0) || !text.regionMatches(true, at, keyword, 0, keyword.length())) {
            return false;
        }
        char next = chars[at + keyword.length()];
        return next == '(' || next == ';' || next == END || isSpace(next);
    }

    /** Where the letters and inner hyphens that begin here end. */
    int endOfLetters() {
        int end = at;
        while (Character.isLetterOrDigit(chars[end]) || chars[end] == '_' || (chars[end] == '-' && end > at)) {
            end++;
        }
        return end;
    }

    /** The same letters in capitals. */
    String letters() {
        return text.substring(at, endOfLetters()).toUpperCase(Locale.ROOT);
    }

    /** Where a word from there ends: at white space, a semicolon or the given mark, unless that is escaped. */
    int endOfWord(int from, char mark) {
        int end = from;
        for (char c = chars[end]; c != mark && c != ';' && c != END && !isSpace(c); c = chars[end]) {
            end += c == '\\' && chars[end + 1] != END ? 2 : 1;
        }
        return end;
    }

    /** As {@link #endOfWord}, but quotes at its start may hold anything. It is -1 if they do not close on the line. */
    int endOfTag(int from, char mark) {
        int end = from;
        if (chars[end] == '"') {
            for (end++; chars[end] != '"'; end += chars[end] == '\\' && chars[end + 1] != END ? 2 : 1) {
                if (chars[end] == '\n' || chars[end] == END) {
                    return -1;
                }
            }
        }
        return endOfWord(end, mark);
    }

    Word tag(char mark) {
        int end = endOfTag(at, mark);
        if (end < 0) {
            throw fail("The quotes are not closed on this line.", "Add a \", or write \\\" for the character itself.");
        }
        if (chars[at] == '(') {
            throw fail("A tag cannot start with \"(\".", "Add the \")\" that is missing before it, or write \\(.");
        }
        if (end == at) {
            throw expected("a tag", "Remove this character.");
        }
        return take(end, Role.TAG);
    }

    /** Where the first token lies that follows the last semicolon or line end before the offset. */
    int startOfClause(int offset) {
        int start = offset;
        while (start > Math.max(0, offset - LONGEST_CLAUSE)
                && chars[start - 1] != '\n'
                && (chars[start - 1] != ';' || (start > 1 && chars[start - 2] == '\\'))) {
            start--;
        }
        while (start < offset && isSpace(chars[start])) {
            start++;
        }
        return start;
    }

    void skipToEnd() {
        skip(text.length(), Role.COMMENT);
    }

    Abandoned expected(String what, String remedy) {
        int end = Math.min(Math.max(at + 1, endOfWord(at, ' ')), Math.min(at + 30, text.length()));
        String found = isAtEnd()
                ? "the file ends"
                : "found \"" + text.substring(at, end).replace(END, '␀') + "\"";
        // What is missing at the end of a line is marked there, and not at the next statement.
        return fail(isOnSameLine() || lastEnd == 0 ? at : lastEnd, "Expected " + what + ", but " + found + ".", remedy);
    }

    Abandoned fail(String problem, String remedy) {
        return fail(at, problem, remedy);
    }

    Abandoned fail(int offset, String problem, String remedy) {
        if (errors++ < MOST_FINDINGS) {
            findings.add(new Finding(Severity.ERROR, offset, problem, remedy));
        }
        return new Abandoned();
    }

    void warn(int offset, String problem, String remedy) {
        if (findings.size() < MOST_FINDINGS) {
            findings.add(new Finding(Severity.WARNING, offset, problem, remedy));
        }
    }

    private void skipSpace() {
        while (true) {
            while (isSpace(chars[at])) {
                at++;
            }
            if (chars[at] != '#') {
                return;
            }
            int end = text.indexOf('\n', at);
            tokens.add(Role.COMMENT, at, end < 0 ? text.length() : end);
            at = end < 0 ? text.length() : end;
        }
    }

    static boolean isSpace(char c) {
        return c <= ' ' ? c == ' ' || (c >= '\t' && c <= '\r') : c >= 0xA0 && (c == 0xA0 || Character.isWhitespace(c));
    }
}
