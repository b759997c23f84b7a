package org.pairwright.engine.transfer.form;

import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Unicode;

/**
 * Title case as Apertium gets it from ICU 72: each word's first letter, digit or symbol is raised and the rest lowered.
 * Words end where Unicode's annex 29 says, so "l'home" and "det_nom" are one each and "sud-est" is two. The JDK's
 * own word iterator follows older rules.
 */
final class TitleCase {
    private static final String WITHIN_WORDS = "'\u2018\u2019\u2024\uFE52\uFF07\uFF0E";
    private static final String BETWEEN_LETTERS = WITHIN_WORDS + "\u00B7\u0387\u055F\u05F4\u2027\uFE13";
    private static final String BETWEEN_DIGITS = WITHIN_WORDS + ".,;\u037E\u0589\u060C\u060D\u066C\u2044";

    private enum Kind {
        LETTER,
        DIGIT,
        CONNECTOR,
        OTHER
    }

    private TitleCase() {}

    static String of(String given) {
        // Whether a sigma is final can depend on letters past the end of its word.
        String text = LetterCase.withSigmasLowered(given);
        StringBuilder title = new StringBuilder();
        int from = 0;
        while (from < text.length()) {
            int to = endOfWord(text, from);
            appendWord(text.substring(from, to), title);
            from = to;
        }
        return title.toString();
    }

    private static void appendWord(String word, StringBuilder title) {
        int first = 0;
        while (first < word.length() && !leadsWord(word.codePointAt(first))) {
            first = word.offsetByCodePoints(first, 1);
        }
        title.append(word, 0, first);
        if (first < word.length()) {
            String initial = Character.toString(word.codePointAt(first));
            title.append(raised(initial)).append(LetterCase.lower(word.substring(first + initial.length())));
        }
    }

    /** A ligature or a sharp s becomes two letters, of which only the first is a capital. */
    private static String raised(String letter) {
        int title = Character.toTitleCase(letter.codePointAt(0));
        if (!Character.isDefined(title)) {
            return Character.toString(Unicode.upper(title));
        }
        String upper = LetterCase.upper(letter);
        if (upper.length() == letter.length() || Character.isTitleCase(title)) {
            return Character.toString(title);
        }
        int capital = Character.isUpperCase(upper.charAt(0)) ? 1 : 2;
        return upper.substring(0, capital) + LetterCase.lower(upper.substring(capital));
    }

    private static int endOfWord(String text, int from) {
        Kind last = kindAt(text, from);
        int end = afterMarks(text, from);
        while (last != Kind.OTHER && end < text.length()) {
            Kind next = kindAt(text, end);
            int after = afterMarks(text, end);
            if (next != Kind.OTHER) {
                last = next;
            } else if (kindAt(text, after) != last || !joins(text.charAt(end), last)) {
                break;
            }
            end = after;
        }
        return end;
    }

    private static boolean joins(char between, Kind sides) {
        return sides != Kind.CONNECTOR
                && (sides == Kind.LETTER ? BETWEEN_LETTERS : BETWEEN_DIGITS).indexOf(between) >= 0;
    }

    private static int afterMarks(String text, int from) {
        int end = text.offsetByCodePoints(from, 1);
        while (end < text.length() && isMark(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private static boolean isMark(int character) {
        return switch (Unicode.type(character)) {
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK -> true;
            case Character.FORMAT -> character != '\u200B';
            default -> false;
        };
    }

    private static Kind kindAt(String text, int index) {
        int character = index < text.length() ? text.codePointAt(index) : ' ';
        if (Unicode.isDigit(character)) {
            return Kind.DIGIT;
        }
        if (Unicode.type(character) == Character.CONNECTOR_PUNCTUATION || character == '\u202F') {
            return Kind.CONNECTOR;
        }
        return character == '@'
                        || ((Character.isAlphabetic(character) || Unicode.isLetter(character))
                                && !standsApart(character))
                ? Kind.LETTER
                : Kind.OTHER;
    }

    private static boolean standsApart(int character) {
        return switch (Character.UnicodeScript.of(character)) {
            case HAN, HIRAGANA, KATAKANA, HANGUL -> true;
            default -> false;
        };
    }

    private static boolean leadsWord(int character) {
        return switch (Unicode.type(character)) {
            case Character.MODIFIER_LETTER -> Character.isLowerCase(character);
            case Character.DECIMAL_DIGIT_NUMBER,
                    Character.LETTER_NUMBER,
                    Character.OTHER_NUMBER,
                    Character.MATH_SYMBOL,
                    Character.CURRENCY_SYMBOL,
                    Character.MODIFIER_SYMBOL,
                    Character.OTHER_SYMBOL,
                    Character.PRIVATE_USE -> true;
            default -> Unicode.isLetter(character);
        };
    }
}
