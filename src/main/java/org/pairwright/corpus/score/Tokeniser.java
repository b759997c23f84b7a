package org.pairwright.corpus.score;

import java.util.ArrayList;
import java.util.List;

/** Splits sentences as the scores see them. */
public final class Tokeniser {
    private static final String SYMBOLS = "!\"#$%&()*+/:;<=>?@[\\]^_`{|}~";

    private Tokeniser() {}

    /** The tokens of mteval-v13a, which BLEU counts: ASCII punctuation stands alone, except inside numbers. */
    public static List<String> tokens(String sentence) {
        StringBuilder text = spaceSymbols(withoutMarkup(sentence));
        text = spacePairs(text, (first, second) -> !isDigit(first) && isPoint(second), "", " ");
        text = spacePairs(text, (first, second) -> isPoint(first) && !isDigit(second), " ", "");
        text = spacePairs(text, (first, second) -> isDigit(first) && second == '-', "", " ");
        return words(text.toString());
    }

    /** The runs between white space. */
    static List<String> words(String sentence) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= sentence.length(); i++) {
            if (i == sentence.length() || isSpace(sentence.charAt(i))) {
                if (i > start) {
                    words.add(sentence.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    /** Python's white space, which unlike Java's takes in the no-break spaces and NEL. */
    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
    }

    private static String withoutMarkup(String sentence) {
        int end = sentence.length();
        while (end > 0 && isSpace(sentence.charAt(end - 1))) {
            end--;
        }
        return sentence.substring(0, end)
                .replace("<skipped>", "")
                .replace("-\n", "")
                .replace("&quot;", "\"")
                .replace("&amp;", "&")
                .replace("&lt;", "<")
                .replace("&gt;", ">");
    }

    private static StringBuilder spaceSymbols(String text) {
        StringBuilder spaced = new StringBuilder(text.length() + 16).append(' ');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isLetter(c) && SYMBOLS.indexOf(c) >= 0) {
                spaced.append(' ').append(c).append(' ');
            } else {
                spaced.append(c);
            }
        }
        return spaced.append(' ');
    }

    /** Pairs never overlap, which decides how runs such as {@code ..5} split, so the passes cannot be merged. */
    private static StringBuilder spacePairs(StringBuilder text, PairTest splits, String before, String after) {
        StringBuilder spaced = new StringBuilder(text.length() + 16);
        int i = 0;
        while (i < text.length()) {
            char first = text.charAt(i++);
            if (i < text.length() && splits.test(first, text.charAt(i))) {
                spaced.append(before)
                        .append(first)
                        .append(' ')
                        .append(text.charAt(i++))
                        .append(after);
            } else {
                spaced.append(first);
            }
        }
        return spaced;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isPoint(char c) {
        return c == '.' || c == ',';
    }

    private interface PairTest {
        boolean test(char first, char second);
    }
}
