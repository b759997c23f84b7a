package org.pairwright.corpus.score;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits sentences as the scores see them. */
public final class Tokeniser {
    private static final String SYMBOLS = "!\"#$%&()*+/:;<=>?@[\\]^_`{|}~";

    /** What stands alone for sacreBLEU's {@code zh}. That takes in dashes and curly quotes, and nothing above U+FFFF. */
    private static final Pattern CHINESE = Pattern.compile(
            "[\u2001-\u2A6D\u2E80-\u2FDF\u2FF0-\u303F\u3100-\u312F\u31A0-\u31EF"
                    + "\u3200-\u4DB5\u4E00-\u9FBB\uF900-\uFA2D\uFA30-\uFA6A\uFA70-\uFAD9\uFE10-\uFE1F\uFE30-\uFE4F\uFF00-\uFFEF]");

    private Tokeniser() {}

    /** The tokens of mteval-v13a, which BLEU counts: ASCII punctuation stands alone, except inside numbers. */
    public static List<String> tokens(String sentence) {
        return split(withoutMarkup(sentence), false);
    }

    /** sacreBLEU's {@code zh}, which leaves markup as it is. */
    static List<String> chinese(String sentence) {
        return split(CHINESE.matcher(String.join(" ", words(sentence))).replaceAll(" $0 "), true);
    }

    /** Where the original adds no space around the text, its ends hold a point as a digit does. */
    private static List<String> split(String text, boolean endsHold) {
        List<String> tokens = new ArrayList<>(text.length() / 4 + 1);
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 'a' && c <= 'z') {
                continue;
            }
            boolean space = isSpace(c);
            if (space || standsAlone(text, i, endsHold)) {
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

    private static boolean standsAlone(String text, int at, boolean endsHold) {
        char c = text.charAt(at);
        if (!isPoint(c)) {
            return c == '-' ? isDigit(text, at - 1) : SYMBOLS.indexOf(c) >= 0;
        }
        if (!isDigit(text, at + 1) && !(endsHold && at + 1 == text.length())) {
            return true;
        }
        // The original splits points off in pairs that never overlap, so the last of "..5" stays with the digit.
        int first = at;
        while (first > 0 && isPoint(text.charAt(first - 1))) {
            first--;
        }
        return (isDigit(text, first - 1) || (endsHold && first == 0)) != ((at - first) % 2 == 0);
    }

    private static boolean isDigit(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static boolean isPoint(char c) {
        return c == '.' || c == ',';
    }
}
