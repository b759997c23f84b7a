package org.pairwright.corpus.score;

import java.util.Locale;
import java.util.regex.Pattern;

/** Lower case as Unicode defines it and Python does it. Java's differs in when a capital sigma ends its word. */
final class LowerCase {
    private static final String IGNORED =
            "[\\p{Mn}\\p{Me}\\p{Cf}\\p{Lm}\\p{Sk}'.:\u00B7\u0387\u2018\u2019\u2024\u2027]";
    private static final String CASED = "[\\p{IsLowercase}\\p{IsUppercase}\\p{Lt}]";
    private static final Pattern FINAL_SIGMA =
            Pattern.compile("(?<=" + CASED + IGNORED + "{0,20})Σ(?!" + IGNORED + "*+" + CASED + ")");

    private LowerCase() {}

    static String of(String text) {
        String settled = text.indexOf('Σ') < 0
                ? text
                : FINAL_SIGMA.matcher(text).replaceAll("ς").replace('Σ', 'σ');
        return settled.toLowerCase(Locale.ROOT);
    }
}
