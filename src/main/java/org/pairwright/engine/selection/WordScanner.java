package org.pairwright.engine.selection;

/** Follows escapes and tags through a word, to tell which slashes and dollars are separators. */
final class WordScanner {
    private boolean escaped;
    private boolean inTag;

    /** Takes the next character, and says whether it is neither escaped nor in a tag. */
    boolean isBare(char c) {
        if (escaped || c == '\\') {
            escaped = !escaped;
            return false;
        }
        if (inTag) {
            inTag = c != '>' && c != '\0';
            return false;
        }
        inTag = c == '<';
        return true;
    }
}
