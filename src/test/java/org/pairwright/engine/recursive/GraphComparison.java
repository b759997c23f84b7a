package org.pairwright.engine.recursive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pairwright.engine.recursive.program.PatternGraph;

/** Checks that two pattern graphs have the same paths, with the same rules and weights at their ends. */
final class GraphComparison {
    private record Pair(Set<Integer> ours, Set<Integer> theirs) {}

    private GraphComparison() {}

    static void assertSame(PatternGraph ours, PatternGraph theirs) {
        Map<Pair, String> paths = new HashMap<>();
        Deque<Pair> open = new ArrayDeque<>(List.of(new Pair(closure(ours, Set.of(0)), closure(theirs, Set.of(0)))));
        paths.put(open.peek(), "");
        while (!open.isEmpty()) {
            Pair pair = open.remove();
            String path = paths.get(pair);
            Map<String, Set<Integer>> ourSteps = steps(ours, pair.ours);
            Map<String, Set<Integer>> theirSteps = steps(theirs, pair.theirs);
            assertThat(ourSteps.keySet()).as("what follows %s", path).isEqualTo(theirSteps.keySet());
            assertThat(ends(ours, pair.ours)).as("what ends with %s", path).isEqualTo(ends(theirs, pair.theirs));
            ourSteps.forEach((label, targets) -> {
                Pair next = new Pair(closure(ours, targets), closure(theirs, theirSteps.get(label)));
                if (paths.putIfAbsent(next, path + label) == null) {
                    open.add(next);
                }
            });
        }
    }

    private static Map<String, Set<Integer>> steps(PatternGraph graph, Set<Integer> states) {
        Map<Integer, String> names = new HashMap<>();
        graph.tags().forEach((tag, label) -> names.put(label, tag));
        Map<String, Set<Integer>> steps = new TreeMap<>();
        for (int state : states) {
            for (int arc = graph.firstArc(state); arc >= 0; arc = graph.nextArc(arc)) {
                int label = graph.label(arc);
                if (label != PatternGraph.NOTHING) {
                    steps.computeIfAbsent(
                                    label < 0 ? names.get(label) : Character.toString(label), name -> new HashSet<>())
                            .add(graph.target(arc));
                }
            }
        }
        return steps;
    }

    private static Set<Integer> closure(PatternGraph graph, Set<Integer> states) {
        Set<Integer> all = new HashSet<>(states);
        Deque<Integer> open = new ArrayDeque<>(states);
        while (!open.isEmpty()) {
            for (int arc = graph.firstArc(open.pop()); arc >= 0; arc = graph.nextArc(arc)) {
                if (graph.label(arc) == PatternGraph.NOTHING && all.add(graph.target(arc))) {
                    open.add(graph.target(arc));
                }
            }
        }
        return all;
    }

    private static Set<String> ends(PatternGraph graph, Set<Integer> states) {
        return graph.ends().stream()
                .filter(end -> states.contains(end.state()))
                .map(end -> end.rule() + " at " + end.weight())
                .collect(Collectors.toSet());
    }
}
