package org.pairwright.corpus.read;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Undoes what saving and pasting do to the text of a cell or a sentence, so that a dictionary knows its words. */
final class Cells {
    private static final Pattern LOOSE_ACCENT = Pattern.compile("[\u0300-\u036F]");
    private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[\\d;]*m");
    private static final Pattern UNTIDY_SPACE = Pattern.compile("[\\p{Z}\\p{Cc}]{2,}|[\\p{Z}\\p{Cc}&&[^ ]]");

    private Cells() {}

    /** One line with single plain spaces, no control characters, and accents joined to their letters. */
    static String tidy(String text) {
        String plain =
                text.indexOf('\u001B') < 0 ? text : COLOUR_CODE.matcher(text).replaceAll("");
        String line = strip(UNTIDY_SPACE.matcher(plain).replaceAll(" "));
        // Normalising always would take apart Indic letters that dictionaries spell whole.
        return LOOSE_ACCENT.matcher(line).find() ? Normalizer.normalize(line, Normalizer.Form.NFC) : line;
    }

    /** Also strips no-break and zero-width spaces, and stray byte-order marks. */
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
        return c <= ' ' || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }
}
