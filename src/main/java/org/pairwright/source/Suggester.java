package org.pairwright.source;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Suggests names for the mistakes of one file. Each search goes through all that the file defines, so in a large file
 * with thousands of different wrong names only the first get a suggestion.
 */
public final class Suggester {
    private static final int MOST_COMPARISONS = 500_000;

    private final Map<String, List<String>> closestByProblem = new HashMap<>();
    private long comparisons;

    List<String> closest(String problem, String name, Collection<String> known) {
        return closestByProblem.computeIfAbsent(problem, key -> {
            comparisons += known.size();
            return comparisons - known.size() > MOST_COMPARISONS
                    ? List.of()
                    : Suggestions.closest(name, known).stream().toList();
        });
    }
}
