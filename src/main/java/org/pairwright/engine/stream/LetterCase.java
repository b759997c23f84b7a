package org.pairwright.engine.stream;

import java.util.Locale;

/** Changes of case as Apertium's programs make them: by Unicode's rules, whatever the user's locale. */
public final class LetterCase {
    private LetterCase() {}

    public static String lower(String text) {
        return withSigmasLowered(text).toLowerCase(Locale.ROOT);
    }

    public static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    /** Unlike Java's upper case, this leaves out Roman numerals and circled letters. No tag's symbol is one. */
    public static boolean isCapital(int character) {
        return character > 0 && Character.getType(character) == Character.UPPERCASE_LETTER;
    }

    /** A sigma is final after a cased letter and before none. The JDK looks through the whole word instead. */
    public static String withSigmasLowered(String text) {
        if (text.indexOf('Σ') < 0) {
            return text;
        }
        int[] letters = text.codePoints().toArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] == 'Σ') {
                letters[i] = isNextToCased(letters, i, -1) && !isNextToCased(letters, i, 1) ? 'ς' : 'σ';
            }
        }
        return new String(letters, 0, letters.length);
    }

    private static boolean isNextToCased(int[] letters, int from, int step) {
        int i = from + step;
        while (i >= 0 && i < letters.length && isIgnoredByCase(letters[i])) {
            i += step;
        }
        return i >= 0
                && i < letters.length
                && (Character.isLowerCase(letters[i])
                        || Character.isUpperCase(letters[i])
                        || Character.isTitleCase(letters[i]));
    }

    private static boolean isIgnoredByCase(int character) {
        return switch (Character.getType(character)) {
            case Character.NON_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.FORMAT,
                    Character.MODIFIER_LETTER,
                    Character.MODIFIER_SYMBOL -> true;
            default -> "'.:·‘’\u0387".indexOf(character) >= 0;
        };
    }
}
