package org.pairwright.source;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins loose accents to their letters, so that decomposed text (NFD) gives the result of composed text. */
public final class Accents {
    /** A letter with its marks, or a Korean syllable spelt in parts. */
    private static final Pattern PARTS = Pattern.compile("\\P{M}[\\p{M}\u1160-\u11FF]{1,30}");

    private Accents() {}

    /**
     * Unicode's NFC, wherever that joins something. Elsewhere NFC would take apart Indic letters that dictionaries spell
     * whole, and reorder Arabic and Hebrew vowels.
     */
    public static String composed(String text) {
        if (Normalizer.isNormalized(text, Normalizer.Form.NFC)) {
            return text;
        }
        return PARTS.matcher(text).replaceAll(parts -> {
            String joined = Normalizer.normalize(parts.group(), Normalizer.Form.NFC);
            return Matcher.quoteReplacement(joined.length() < parts.group().length() ? joined : parts.group());
        });
    }
}
