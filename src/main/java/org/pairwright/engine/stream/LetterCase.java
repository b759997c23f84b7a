package org.pairwright.engine.stream;

import java.util.Locale;

/** Changes of case as Apertium's programs make them: by Unicode's rules, whatever the user's locale. */
public final class LetterCase {
    private LetterCase() {}

    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    public static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }
}
