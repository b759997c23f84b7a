package org.pairwright.corpus.read;

/** White space around cells and sentences. */
final class Cells {
    private Cells() {}

    /** Also strips the no-break and zero-width spaces that come along when text is pasted. */
    static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }
}
