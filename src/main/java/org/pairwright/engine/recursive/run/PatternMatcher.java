package org.pairwright.engine.recursive.run;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.PatternGraph;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.stream.Unicode;

/** The patterns as a deterministic automaton, which grows as it is used. Threads share it. */
final class PatternMatcher {
    /** Beyond this many, states are worked out each time. Real rules need a few thousand. */
    private static final int MOST_STATES = 50_000;

    private static final State[] NO_STATES = {};
    private static final int BREAK = -1;

    /** Symbols number the labels from 0, with one for all the characters and one for all the tags that no pattern names. */
    private static final int OTHER_CHARACTER = 0;

    private static final int OTHER_TAG = 1;
    private static final int LOOKAHEAD = 2;
    private static final int BEGIN = 3;
    private static final int END = 4;
    private static final int SPACE = 5;

    /** A rule whose pattern has matched. */
    record Match(RecursiveRule rule, double weight) {}

    /** What the words so far have matched. */
    static final class State {
        /**
         * The graph's states, in groups that each end with {@link #BREAK}. A group was reached by the same labels, and one
         * that read a character or tag as itself comes before one that read it as a wildcard. That order decides between rules.
         */
        final int[] nodes;

        /** In the order in which they are tried. */
        final Match[] matches;

        /** Whether no character of a lemma can lead anywhere else. */
        final boolean ignoresLemma;

        /** Read without the lock: a state's other fields are final, so a race only costs a second look. */
        @Nullable
        State[] next = NO_STATES;

        State(int[] nodes, Match[] matches, boolean ignoresLemma) {
            this.nodes = nodes;
            this.matches = matches;
            this.ignoresLemma = ignoresLemma;
        }

        boolean isDead() {
            return nodes.length == 0;
        }
    }

    private final PatternGraph graph;
    private final Map<Integer, List<Match>> ends = new HashMap<>();
    private final Int2IntOpenHashMap symbolOfLabel = new Int2IntOpenHashMap();
    private final IntArrayList labels = new IntArrayList();
    private final Map<IntArrayList, State> states = new HashMap<>();

    /** Where nothing has matched. */
    final State start;

    PatternMatcher(PatternGraph graph, List<RecursiveRule> rules) {
        this.graph = graph;
        for (PatternGraph.End end : graph.ends()) {
            List<Match> matches = new ArrayList<>(ends.getOrDefault(end.state(), List.of()));
            matches.add(new Match(rules.get(end.rule() - 1), end.weight()));
            ends.put(end.state(), matches);
        }
        int[] fixed = {PatternGraph.ANY_CHARACTER, PatternGraph.ANY_TAG, PatternGraph.LOOKAHEAD, '^', '$', ' '};
        labels.addElements(0, fixed);
        for (int state = 0; state < graph.stateCount(); state++) {
            for (int arc = graph.firstArc(state); arc >= 0; arc = graph.nextArc(arc)) {
                int label = graph.label(arc);
                if (label != PatternGraph.NOTHING && !symbolOfLabel.containsKey(label)) {
                    symbolOfLabel.put(label, labels.size());
                    labels.add(label);
                }
            }
        }
        start = state(new int[0]);
    }

    /** A pattern may begin at any word, besides going on. Patterns see a word's source side, and a chunk's target side. */
    State after(State state, ParseNode node) {
        return node.isWord() ? read(step(state, BEGIN), node) : step(state, SPACE);
    }

    /** Whether the word could begin the next item of a pattern that has matched so far. */
    boolean expects(State state, ParseNode word) {
        State ahead = step(state, LOOKAHEAD);
        return !ahead.isDead() && !read(ahead, word).isDead();
    }

    /** Whether the form alone matches a pattern, for a caller whose texts are not this automaton's. */
    boolean matches(String form) {
        return step(walk(step(start, BEGIN), symbols(form)), END).matches.length > 0;
    }

    private State read(State from, ParseNode word) {
        boolean target = word.children.length > 0;
        PooledText lemma = target ? word.lemma : word.source.lemma();
        PooledText ending = target ? word.ending : word.source.ending();
        if (!lemma.isPlain) {
            return step(walk(from, symbols(lemma.value + ending.value)), END);
        }
        State state = from;
        // Most lemmas part from those of all patterns at their first or second letter.
        for (int i = 0; i < lemma.value.length() && !state.ignoresLemma; i++) {
            state = step(state, symbol(lemma.value.charAt(i)));
        }
        return step(walk(state, symbols(ending)), END);
    }

    private State walk(State from, int[] symbols) {
        State state = from;
        for (int symbol : symbols) {
            state = step(state, symbol);
        }
        return state;
    }

    private int[] symbols(PooledText text) {
        int[] symbols = text.symbols;
        if (symbols == null) {
            symbols = symbols(text.value);
            text.symbols = symbols;
        }
        return symbols;
    }

    private int symbol(char c) {
        return symbolOfLabel.getOrDefault(Unicode.lower(c), OTHER_CHARACTER);
    }

    private int[] symbols(String form) {
        int[] symbols = new int[form.length()];
        int count = 0;
        int lastClose = form.lastIndexOf('>');
        int i = 0;
        while (i < form.length()) {
            char c = form.charAt(i++);
            if (c != '<') {
                c = c == '\\' && i < form.length() ? form.charAt(i++) : c;
                symbols[count++] = symbol(c);
            } else if (i <= lastClose) {
                int end = form.indexOf('>', i) + 1;
                Integer label = graph.tags().get(form.substring(i - 1, end));
                symbols[count++] = label == null ? OTHER_TAG : symbolOfLabel.getOrDefault(label.intValue(), OTHER_TAG);
                i = end;
            }
        }
        return count == symbols.length ? symbols : Arrays.copyOf(symbols, count);
    }

    private State step(State state, int symbol) {
        @Nullable State[] next = state.next;
        State known = symbol < next.length ? next[symbol] : null;
        return known != null ? known : build(state, symbol);
    }

    private synchronized State build(State from, int symbol) {
        int label = labels.getInt(symbol);
        int[] nodes;
        if (symbol == BEGIN) {
            IntArrayList all = new IntArrayList(from.nodes);
            addGroup(IntArrayList.of(0), all, new BitSet());
            nodes = follow(all.toIntArray(), label);
        } else if (symbol == LOOKAHEAD) {
            nodes = follow(follow(from.nodes, label), '^');
        } else if (symbol == END || symbol == SPACE) {
            nodes = follow(from.nodes, label);
        } else {
            boolean isTag = label < 0 && symbol != OTHER_CHARACTER;
            nodes = follow(from.nodes, label, isTag ? PatternGraph.ANY_TAG : PatternGraph.ANY_CHARACTER);
        }
        State state = state(nodes);
        if (states.size() < MOST_STATES) {
            if (symbol >= from.next.length) {
                from.next = Arrays.copyOf(from.next, Math.min(labels.size(), 2 * symbol + 1));
            }
            from.next[symbol] = state;
        }
        return state;
    }

    /** Each group gives a group for each of the labels. */
    private int[] follow(int[] nodes, int... wanted) {
        IntArrayList groups = new IntArrayList();
        IntArrayList targets = new IntArrayList();
        BitSet reached = new BitSet();
        int first = 0;
        while (first < nodes.length) {
            int end = first;
            for (int label : wanted) {
                for (end = first; nodes[end] != BREAK; end++) {
                    addTargets(nodes[end], label, targets);
                }
                addGroup(targets, groups, reached);
            }
            first = end + 1;
        }
        return groups.toIntArray();
    }

    private void addTargets(int node, int label, IntArrayList targets) {
        for (int arc = graph.firstArc(node); arc >= 0; arc = graph.nextArc(arc)) {
            if (graph.label(arc) == label) {
                targets.add(graph.target(arc));
            }
        }
    }

    /** Empties the open states into a group, with all that they lead to by empty arcs and without those of earlier groups. */
    private void addGroup(IntArrayList open, IntArrayList groups, BitSet reached) {
        int first = groups.size();
        while (!open.isEmpty()) {
            int node = open.popInt();
            if (!reached.get(node)) {
                reached.set(node);
                groups.add(node);
                addTargets(node, PatternGraph.NOTHING, open);
            }
        }
        if (groups.size() > first) {
            Arrays.sort(groups.elements(), first, groups.size());
            groups.add(BREAK);
        }
    }

    private State state(int[] nodes) {
        IntArrayList key = IntArrayList.wrap(nodes);
        State state = states.get(key);
        if (state == null) {
            state = new State(nodes, matches(nodes), ignoresLemma(nodes));
            if (states.size() < MOST_STATES) {
                states.put(key, state);
            }
        }
        return state;
    }

    private boolean ignoresLemma(int[] nodes) {
        for (int node : nodes) {
            for (int arc = node == BREAK ? -1 : graph.firstArc(node); arc >= 0; arc = graph.nextArc(arc)) {
                if (graph.label(arc) > 0) {
                    return false;
                }
            }
        }
        return Arrays.equals(follow(nodes, PatternGraph.ANY_CHARACTER), nodes);
    }

    private Match[] matches(int[] nodes) {
        List<Match> met = new ArrayList<>();
        int first = 0;
        for (int node : nodes) {
            if (node != BREAK) {
                met.addAll(ends.getOrDefault(node, List.of()));
            } else if (met.size() > first) {
                met.subList(first, met.size()).sort((a, b) -> b.rule.index() - a.rule.index());
                first = met.size();
            }
        }
        List<Match> order = new ArrayList<>();
        while (!met.isEmpty()) {
            Match best = met.get(0);
            for (Match match : met) {
                best = displaces(match, best) ? match : best;
            }
            order.add(best);
            for (int i = met.size() - 1; i >= 0; i--) {
                if (met.get(i).rule.index() == best.rule.index()) {
                    met.remove(i);
                }
            }
        }
        return order.toArray(new Match[0]);
    }

    /** As in the native program, a heavier rule that is met later wins only if it also comes earlier in the file. */
    private static boolean displaces(Match later, Match best) {
        return later.rule.length() != best.rule.length()
                ? later.rule.length() > best.rule.length()
                : later.weight >= best.weight && later.rule.index() <= best.rule.index();
    }
}
