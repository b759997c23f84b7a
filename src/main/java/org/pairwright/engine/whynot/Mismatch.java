package org.pairwright.engine.whynot;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.Reading;

/**
 * How a word fails a pattern item.
 *
 * @param closeness grows with how much of the word did fit
 * @param reason a clause, such as {@code it has <sg> where <pl> is wanted}
 */
public record Mismatch(int word, int closeness, String reason) {
    private static final int MOST_LISTED = 4;

    /** Compares the word with the nearest of the alternatives, none of which it fits. */
    public static Mismatch of(int word, Reading reading, List<WordPattern> alternatives) {
        Mismatch nearest = alternatives.stream()
                .map(wanted -> wanted.mismatch(word, reading))
                .max(Comparator.comparingInt(Mismatch::closeness))
                .orElse(new Mismatch(word, 0, "no word does"));
        String listed = alternatives.stream()
                .limit(MOST_LISTED)
                .map(WordPattern::readable)
                .collect(Collectors.joining(", ", "", alternatives.size() > MOST_LISTED ? ", …" : ""));
        return alternatives.size() < 2
                ? nearest
                : new Mismatch(word, nearest.closeness, nearest.reason + " (the item takes " + listed + ")");
    }
}
