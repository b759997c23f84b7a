package org.pairwright.corpus.phrase.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Splits a line into words and punctuation. Tokens are substrings of the line, in order, with only spaces left out. */
public final class Tokens {
    /** These stay inside a word between letters or digits: {@code avez-vous}, {@code col·legi}, {@code europa.eu}. */
    private static final String JOINERS = "-\u2010\u2011\u00AD\u00B7_@\u200C\u200D";

    /** After an apostrophe these are clitics even when the word before is as short: {@code it's}, {@code we're}. */
    private static final Set<String> CLITICS = Set.of("s", "t", "d", "m", "ll", "re", "ve");

    private Tokens() {}

    public static List<String> of(String line) {
        List<String> tokens = new ArrayList<>();
        int start = 0;
        while (start < line.length()) {
            int first = line.codePointAt(start);
            int end = start + Character.charCount(first);
            if (isWordPart(first) || startsClitic(line, start)) {
                end = endOfWord(line, start);
            } else if (first == '.' || first == '-') {
                while (end < line.length() && line.charAt(end) == first) {
                    end++;
                }
            }
            if (!isSpace(first)) {
                tokens.add(line.substring(start, end));
            }
            start = end;
        }
        return tokens;
    }

    static boolean isWordPart(int c) {
        if (Character.isLetterOrDigit(c)) {
            return true;
        }
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    private static boolean isSpace(int c) {
        return Character.isSpaceChar(c) || Character.isISOControl(c) || c == '\uFEFF' || c == '\u200B';
    }

    private static int endOfWord(String line, int start) {
        int end = endOfRun(line, isApostrophe(line.charAt(start)) ? start + 1 : start);
        while (end + 1 < line.length() && isWordPart(line.codePointAt(end + 1))) {
            if (!joins(line, end)) {
                // An elided word, such as l', keeps its apostrophe.
                return isApostrophe(line.charAt(end)) && !startsClitic(line, end) ? end + 1 : end;
            }
            end = endOfRun(line, end + 1);
        }
        return end;
    }

    private static boolean joins(String line, int at) {
        char before = line.charAt(at - 1);
        char mark = line.charAt(at);
        char after = line.charAt(at + 1);
        boolean inNumber = Character.isDigit(before) && Character.isDigit(after);
        return JOINERS.indexOf(mark) >= 0
                || (mark == ',' && inNumber)
                || (mark == '.' && !(Character.isLowerCase(before) && Character.isUpperCase(after)))
                || isBretonLetter(line, at);
    }

    private static boolean isBretonLetter(String line, int at) {
        return isApostrophe(line.charAt(at))
                && Character.toLowerCase(line.charAt(at - 1)) == 'c'
                && Character.toLowerCase(line.charAt(at + 1)) == 'h';
    }

    /** Whether an apostrophe inside a word belongs with what follows it, which is so when that is the small part. */
    private static boolean startsClitic(String line, int at) {
        if (!isApostrophe(line.charAt(at)) || at == 0 || !isWordPart(line.codePointBefore(at))) {
            return false;
        }
        String after = line.substring(at + 1, endOfRun(line, at + 1)).toLowerCase(Locale.ROOT);
        boolean longBefore = at >= 3
                && isWordPart(line.charAt(at - 2))
                && isWordPart(line.charAt(at - 3))
                && !line.regionMatches(true, at - 2, "qu", 0, 2);
        return CLITICS.contains(after) || (longBefore && !after.isEmpty() && after.length() <= 2);
    }

    private static int endOfRun(String line, int start) {
        int end = start;
        while (end < line.length() && isWordPart(line.codePointAt(end))) {
            end += Character.isHighSurrogate(line.charAt(end)) ? 2 : 1;
        }
        return end;
    }

    private static boolean isApostrophe(char c) {
        return c == '\'' || c == '’';
    }
}
