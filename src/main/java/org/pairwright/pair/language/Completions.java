package org.pairwright.pair.language;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What could be written at the caret, best first.
 *
 * @param typedFrom where the part that has been typed already begins
 */
public record Completions(int typedFrom, List<Completion> items) {
    public static final Completions NONE = new Completions(0, List.of());
    private static final int MOST = 200;

    /** Keeps the candidates that match, and within each rank their order. */
    public static Completions matching(int typedFrom, String typed, Stream<Completion> candidates) {
        Set<String> seen = new HashSet<>();
        return new Completions(
                typedFrom,
                candidates
                        .filter(each -> each.matches(typed) && seen.add(each.label()))
                        .sorted(Comparator.comparingInt(each -> Completion.rank(each.label(), typed)))
                        .limit(MOST)
                        .toList());
    }

    /** Nothing is worth showing unasked once the word is whole and alone. */
    public Completions unlessTyped(String text, int caret) {
        boolean whole =
                items.size() == 1 && items.get(0).insertion().edit().text().equals(text.substring(typedFrom, caret));
        return whole ? NONE : this;
    }
}
