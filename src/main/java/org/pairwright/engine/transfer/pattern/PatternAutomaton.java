package org.pairwright.engine.transfer.pattern;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.whynot.WordPattern;

/** A deterministic automaton over word classes that grows as it is used. Threads share it. */
public final class PatternAutomaton {
    /** What the words read so far have matched. */
    public final class State {
        private final Set<PatternNode> nodes;
        private final boolean continues;
        private final int[] candidates;
        /** Read without the lock: a state's other fields are final, so a race only costs a second look. */
        private @Nullable State[] next = {};

        private State(Set<PatternNode> nodes) {
            this.nodes = nodes;
            boolean open = false;
            SortedSet<Integer> first = new TreeSet<>();
            for (PatternNode node : nodes) {
                open |= node.continues();
                List<Integer> rules = node.rules();
                first.addAll(rules.subList(0, Math.min(1, rules.size())));
            }
            continues = open;
            candidates = new int[first.size()];
            int i = 0;
            for (int rule : first) {
                candidates[i++] = rule;
            }
        }

        public State after(WordClass word) {
            @Nullable State[] known = next;
            State state = word.number < known.length ? known[word.number] : null;
            return state != null ? state : build(this, word);
        }

        /** Whether a longer match is still possible. */
        public boolean continues() {
            return continues;
        }

        /** The number of the first rule that matches exactly these words and has not rejected them, or 0. */
        public int rule(BitSet rejected) {
            for (int rule : candidates) {
                if (!rejected.get(rule)) {
                    return rule;
                }
            }
            return 0;
        }

        /** Every rule known to match exactly these words. */
        public SortedSet<Integer> matchingRules() {
            SortedSet<Integer> all = new TreeSet<>();
            nodes.forEach(node -> all.addAll(node.rules()));
            return all;
        }
    }

    private final WordShapes shapes;
    private final Map<BitSet, WordClass> classes = new HashMap<>();
    private final Map<Set<PatternNode>, State> states = new HashMap<>();
    private final State start;

    public PatternAutomaton(WordShapes shapes, PatternNode start) {
        this.shapes = shapes;
        this.start = new State(Set.of(start));
    }

    WordShapes shapes() {
        return shapes;
    }

    public State start() {
        return start;
    }

    /** Patterns see a form only up to the first of the stop characters. */
    public WordClass classify(String form, String stops) {
        return classOf(shapes.matching(form, stops));
    }

    /** What each of a category's shapes asks of a word. */
    public List<WordPattern> wordPatterns(BitSet category) {
        return category.stream().mapToObj(shapes::wordPattern).toList();
    }

    /** The states reached by the least specific words that fit a pattern: one for each way to fit it. */
    public Set<State> statesAfter(List<BitSet> pattern) {
        Set<State> reached = Set.of(start);
        for (BitSet allowed : pattern) {
            Set<State> next = new HashSet<>();
            for (int shape = allowed.nextSetBit(0); shape >= 0; shape = allowed.nextSetBit(shape + 1)) {
                WordClass word = classOf(shapes.covering(shape));
                if (!word.shapes.isEmpty()) {
                    reached.forEach(state -> next.add(state.after(word)));
                }
            }
            reached = next;
        }
        return reached;
    }

    private synchronized WordClass classOf(BitSet matching) {
        WordClass known = classes.get(matching);
        if (known == null) {
            known = new WordClass(classes.size(), matching);
            classes.put(matching, known);
        }
        return known;
    }

    private synchronized State build(State from, WordClass word) {
        Set<PatternNode> nodes = new HashSet<>();
        for (PatternNode node : from.nodes) {
            for (int shape = word.shapes.nextSetBit(0); shape >= 0; shape = word.shapes.nextSetBit(shape + 1)) {
                PatternNode next = node.after(shape);
                if (next != null) {
                    nodes.add(next);
                }
            }
        }
        State state = states.computeIfAbsent(nodes, State::new);
        if (word.number >= from.next.length) {
            from.next = Arrays.copyOf(from.next, classes.size());
        }
        from.next[word.number] = state;
        return state;
    }
}
