package org.pairwright.corpus.phrase.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Scripts that are written without spaces between words. Text in them is cut into letters, unless it comes segmented. */
final class UnspacedScripts {
    private static final String LETTER =
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}&&\\p{L}]";
    private static final Pattern ONE = Pattern.compile(LETTER + "\\p{M}*+");
    private static final Pattern PIECE = Pattern.compile(ONE + "|[^" + LETTER + "]++");
    private static final Pattern GAP = Pattern.compile(ONE + "( ?)(?=" + LETTER + ")");

    /** Thai has a space after each clause. Segmented text has one after every few letters. */
    private static final double MOST_SPACES = 0.1;

    /** No such script comes before Thai in Unicode. */
    private static final char FIRST = '\u0E00';

    private UnspacedScripts() {}

    /** Whether a good part of the text is in such a script, and not segmented. */
    static boolean areUsedBy(List<String> lines) {
        long length = 0;
        long gaps = 0;
        long spaces = 0;
        for (String line : lines) {
            length += line.length();
            if (line.chars().anyMatch(c -> c >= FIRST)) {
                for (MatchResult gap : GAP.matcher(line).results().toList()) {
                    gaps++;
                    spaces += gap.end(1) - gap.start(1);
                }
            }
        }
        return 10 * gaps > length && spaces < MOST_SPACES * gaps;
    }

    /** Each such letter, with its marks, becomes a token. */
    static List<String> cut(List<String> tokens) {
        return tokens.stream()
                .flatMap(token -> PIECE.matcher(token).results().map(MatchResult::group))
                .toList();
    }

    static boolean isLetter(String token) {
        return ONE.matcher(token).matches();
    }
}
