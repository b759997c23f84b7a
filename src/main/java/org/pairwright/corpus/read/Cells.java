package org.pairwright.corpus.read;

import java.util.regex.Pattern;
import org.pairwright.source.Accents;

/** Undoes what saving and pasting do to the text of a cell or a sentence, so that a dictionary knows its words. */
final class Cells {
    private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[\\d;:]*+[mK]|\\e\\(B");
    private static final Pattern UNTIDY_SPACE = Pattern.compile("[\\p{Z}\\p{Cc}]{2,}|[\\p{Z}\\p{Cc}&&[^ ]]");

    private Cells() {}

    /** One line with single plain spaces, no control characters, and accents joined to their letters. */
    static String tidy(String text) {
        return Accents.composed(strip(UNTIDY_SPACE.matcher(uncoloured(text)).replaceAll(" ")));
    }

    /** Without a terminal's colour codes, and those with which grep clears the line after each. */
    static String uncoloured(String text) {
        return text.indexOf('\u001B') < 0 ? text : COLOUR_CODE.matcher(text).replaceAll("");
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
