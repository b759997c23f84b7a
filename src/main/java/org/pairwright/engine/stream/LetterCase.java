package org.pairwright.engine.stream;

import java.util.Locale;

/** Changes of case as Apertium's programs make them: by Unicode's rules, whatever the user's locale. */
public final class LetterCase {
    private static final char FIRST_NEW_CAPITAL = 0x2C2F;

    private LetterCase() {}

    public static String lower(String text) {
        return withNewLetters(withSigmasLowered(text).toLowerCase(Locale.ROOT), false);
    }

    public static String upper(String text) {
        return withNewLetters(text.toUpperCase(Locale.ROOT), true);
    }

    /** Changes the case of the letters that Java does not know. */
    private static String withNewLetters(String text, boolean upper) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_NEW_CAPITAL) {
                int[] letters = text.codePoints()
                        .map(c -> Character.isDefined(c) ? c : upper ? Unicode.upper(c) : Unicode.lower(c))
                        .toArray();
                return new String(letters, 0, letters.length);
            }
        }
        return text;
    }

    /** Unlike Java's upper case, this leaves out Roman numerals and circled letters. No tag's symbol is one. */
    public static boolean isCapital(int character) {
        return character > 0 && Unicode.type(character) == Character.UPPERCASE_LETTER;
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
        return switch (Unicode.type(character)) {
            case Character.NON_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.FORMAT,
                    Character.MODIFIER_LETTER,
                    Character.MODIFIER_SYMBOL -> true;
            default -> "'.:·‘’\u0387".indexOf(character) >= 0;
        };
    }
}
