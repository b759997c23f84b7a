package org.pairwright.engine.transfer.pattern;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Words that two sets of patterns give to different rules.
 *
 * @param words an example, such as {@code *<det> *<n><*>}
 * @param oneRule a rule's number, or 0 for none; so is {@code otherRule}
 */
public record PatternDifference(String words, int oneRule, int otherRule) {
    private record Pair(@Nullable PatternNode one, @Nullable PatternNode other) {}

    /** Gives the shortest example for each pair of rules. Both sets must be made of the same shapes. */
    public static List<PatternDifference> between(PatternNode one, PatternNode other, WordShapes shapes) {
        Map<List<Integer>, PatternDifference> found = new LinkedHashMap<>();
        Map<Pair, String> examples = new HashMap<>(Map.of(new Pair(one, other), ""));
        Deque<Pair> waiting = new ArrayDeque<>(examples.keySet());
        while (!waiting.isEmpty()) {
            Pair pair = waiting.remove();
            String words = Objects.requireNonNull(examples.get(pair));
            if (rule(pair.one) != rule(pair.other)) {
                found.putIfAbsent(
                        List.of(rule(pair.one), rule(pair.other)),
                        new PatternDifference(words.strip(), rule(pair.one), rule(pair.other)));
            }
            for (int shape = 0; shape < shapes.count(); shape++) {
                Pair next = new Pair(after(pair.one, shape), after(pair.other, shape));
                if ((next.one != null || next.other != null) && !examples.containsKey(next)) {
                    examples.put(next, words + " " + shapes.describe(shape));
                    waiting.add(next);
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static @Nullable PatternNode after(@Nullable PatternNode node, int shape) {
        return node == null ? null : node.after(shape);
    }

    private static int rule(@Nullable PatternNode node) {
        return node == null || node.rules().isEmpty() ? 0 : node.rules().get(0);
    }
}
