package org.pairwright.engine.dictionary;

import org.jspecify.annotations.Nullable;
import org.pairwright.source.Diagnostic;

/**
 * What looking one word up prints.
 *
 * @param before what stood inside the word and comes out ahead of it, such as a superblank
 * @param notice a quirk that shaped the text
 */
record LookupResult(
        String before, Shape shape, String text, @Nullable Diagnostic notice) {
    /** What the text is to the stream. */
    enum Shape {
        TEXT,
        /** A word's form, without its {@code ^} and {@code $}. */
        WORD,
        /** Stream text that has to be parsed. */
        IRREGULAR,
        /** Nothing is printed yet: the text is the beginning of the next word. */
        CARRIED_OVER
    }

    static LookupResult text(CharSequence before, String text) {
        return new LookupResult(before.toString(), Shape.TEXT, text, null);
    }

    static LookupResult word(CharSequence before, String form, @Nullable Diagnostic notice) {
        return isOneWord(form)
                ? new LookupResult(before.toString(), Shape.WORD, form, notice)
                : new LookupResult(before.toString(), Shape.IRREGULAR, "^" + form + "$", notice);
    }

    private static boolean isOneWord(String form) {
        int i = 0;
        while (i < form.length() && form.charAt(i) != '$') {
            i += form.charAt(i) == '\\' ? 2 : 1;
        }
        return i == form.length();
    }
}
