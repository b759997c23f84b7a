package org.pairwright.engine.whynot;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A pattern laid over the words from {@code from} up to {@code to}. An item that fails is taken to cover one word, so
 * that the items after it can still show that this is the place that the rule was meant for.
 *
 * @param score grows with how well it fits
 * @param failure the first; null if the pattern fits
 */
record PatternAttempt(int from, int to, int score, @Nullable Failure failure) {
    /** Without a mismatch, the item lies outside the text. */
    record Failure(int item, @Nullable Mismatch mismatch) {}

    private static final int FITTING_ITEM = 100;
    private static final int FITTING_FOCUS = 100 * FITTING_ITEM;

    static List<PatternAttempt> everywhere(List<PatternItem> pattern, int words) {
        return pattern.isEmpty()
                ? List.of()
                : IntStream.range(1 - pattern.size(), words)
                        .mapToObj(start -> at(start, pattern, words))
                        .filter(attempt -> attempt.from < attempt.to)
                        .toList();
    }

    /** With a negative start, that many items lie before the text. */
    private static PatternAttempt at(int start, List<PatternItem> pattern, int words) {
        int from = Math.max(0, start);
        Failure failure = start < 0 ? new Failure(0, null) : null;
        BitSet places = new BitSet();
        places.set(from);
        int score = 0;
        for (int i = from - start; i < pattern.size(); i++) {
            PatternItem item = pattern.get(i);
            BitSet next = item.after(places);
            if (next.isEmpty()) {
                int word = places.length() - 1;
                Mismatch mismatch = word < words ? item.mismatch(word) : null;
                score += mismatch == null ? 0 : 1 + mismatch.closeness();
                failure = failure == null ? new Failure(i, mismatch) : failure;
                next.set(Math.min(words, word + 1));
            } else {
                score += item.isFocus() ? FITTING_FOCUS : FITTING_ITEM;
            }
            places = next;
        }
        return new PatternAttempt(from, places.length() - 1, score, failure);
    }
}
