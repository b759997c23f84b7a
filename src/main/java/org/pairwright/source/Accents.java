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

    /** Whether the two would be one letter. It is quick enough to ask of every character of a stream. */
    public static boolean joins(char letter, char next) {
        if (next < '\u0300') {
            return false;
        }
        int type = Character.getType(next);
        boolean isPart = type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || (next >= '\u1160' && next <= '\u11FF');
        return isPart
                && Normalizer.normalize("" + letter + next, Normalizer.Form.NFC).length() == 1;
    }
}
