package org.pairwright.corpus.score;

import java.util.ArrayList;
import java.util.List;

/** Splits sentences as the scores see them. */
public final class Tokeniser {
    private static final String SYMBOLS = "!\"#$%&()*+/:;<=>?@[\\]^_`{|}~";

    private Tokeniser() {}

    /** The tokens of mteval-v13a, which BLEU counts: ASCII punctuation stands alone, except inside numbers. */
    public static List<String> tokens(String sentence) {
        String text = withoutMarkup(sentence);
        List<String> tokens = new ArrayList<>(text.length() / 4 + 1);
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 'a' && c <= 'z') {
                continue;
            }
            boolean space = isSpace(c);
            if (space || standsAlone(text, i)) {
                if (i > start) {
                    tokens.add(text.substring(start, i));
                }
                if (!space) {
                    tokens.add(String.valueOf(c));
                }
                start = i + 1;
            }
        }
        if (start < text.length()) {
            tokens.add(text.substring(start));
        }
        return tokens;
    }

    /** The runs between white space. */
    public static List<String> words(String sentence) {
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
        return c == ' ' || Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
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

    private static boolean standsAlone(String text, int at) {
        char c = text.charAt(at);
        if (!isPoint(c)) {
            return c == '-' ? isDigit(text, at - 1) : SYMBOLS.indexOf(c) >= 0;
        }
        if (!isDigit(text, at + 1)) {
            return true;
        }
        // The original splits points off in pairs that never overlap, so the last of "..5" stays with the digit.
        int first = at;
        while (first > 0 && isPoint(text.charAt(first - 1))) {
            first--;
        }
        return isDigit(text, first - 1) != ((at - first) % 2 == 0);
    }

    private static boolean isDigit(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static boolean isPoint(char c) {
        return c == '.' || c == ',';
    }
}
