package org.pairwright.source;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Suggestions {
    private Suggestions() {}

    /** Gives {@code Did you mean "nom"?} when a known name is close, and the other remedy when none is. */
    public static String didYouMean(String name, Collection<String> known, String otherwise) {
        return closest(name, known).map(Suggestions::didYouMean).orElse(otherwise);
    }

    public static String didYouMean(String meant) {
        return "Did you mean \"" + meant + "\"?";
    }

    public static Optional<String> closest(String name, Collection<String> known) {
        int tolerance = Math.max(2, name.length() / 3);
        return known.stream()
                .filter(candidate -> Math.abs(candidate.length() - name.length()) <= 2 * tolerance)
                .filter(candidate -> distance(name, candidate) <= tolerance)
                .min(Comparator.<String>comparingInt(candidate -> distance(name, candidate))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** Stricter than {@link #closest}, for short names of which many are alike: only a slip of the hand away. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String wrong = name.toLowerCase(Locale.ROOT);
        return closest(
                name,
                known.stream()
                        .filter(candidate -> {
                            String other = candidate.toLowerCase(Locale.ROOT);
                            return Math.abs(other.length() - wrong.length()) <= 2
                                    && (distance(wrong, other) <= Math.min(2, wrong.length() / 3)
                                            || Arrays.equals(
                                                    wrong.chars().sorted().toArray(),
                                                    other.chars().sorted().toArray()));
                        })
                        .toList());
    }

    private static int distance(String from, String to) {
        return EditDistance.between(from.codePoints().toArray(), to.codePoints().toArray());
    }
}
