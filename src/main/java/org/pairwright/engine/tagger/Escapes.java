package org.pairwright.engine.tagger;

/** Searches stream text, in which a backslash hides the next character. */
final class Escapes {
    private Escapes() {}

    /** The first place from {@code from} on where the character stands unescaped, or -1. */
    static int indexOf(String text, char wanted, int from) {
        for (int i = from; i < text.length(); i++) {
            if (text.charAt(i) == wanted) {
                return i;
            }
            if (text.charAt(i) == '\\') {
                i++;
            }
        }
        return -1;
    }
}
