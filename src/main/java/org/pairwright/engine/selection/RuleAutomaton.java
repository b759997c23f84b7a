package org.pairwright.engine.selection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;

/**
 * All of a file's rules as one automaton without cycles. An arc takes a word that fits its pattern and names an action
 * for it. A state's arcs are in the order of their patterns, after those that take no word.
 */
final class RuleAutomaton {
    static final int START = 0;

    /** The pattern of an arc that is followed at once. */
    static final int FREE = -3;
    /** The pattern of an arc that is followed only before the first word of the stream. */
    static final int BEGIN = -2;
    /** The pattern of an arc that says a rule has matched. Its target is the rule's number. */
    static final int ACCEPT = -1;

    private final int[] firstArcs;
    private final int[] firstWordArcs;
    private final int[] patterns;
    private final int[] actions;
    private final int[] targets;
    private final boolean[] joins;
    private final int[] openingStates;

    private RuleAutomaton(Builder built) {
        int[] order = new int[built.sources.size()];
        Arrays.setAll(order, arc -> arc);
        IntArrays.radixSortIndirect(order, built.sources.toIntArray(), built.patterns.toIntArray(), true);
        firstArcs = new int[built.states + 1];
        firstWordArcs = new int[built.states];
        patterns = new int[order.length];
        actions = new int[order.length];
        targets = new int[order.length];
        joins = new boolean[built.states];
        boolean[] entered = new boolean[built.states];
        for (int arc = 0; arc < order.length; arc++) {
            int source = built.sources.getInt(order[arc]);
            patterns[arc] = built.patterns.getInt(order[arc]);
            actions[arc] = built.actions.getInt(order[arc]);
            targets[arc] = built.targets.getInt(order[arc]);
            firstArcs[source + 1]++;
            firstWordArcs[source] += patterns[arc] < 0 ? 1 : 0;
            if (patterns[arc] != ACCEPT) {
                joins[targets[arc]] = entered[targets[arc]];
                entered[targets[arc]] = true;
            }
        }
        for (int state = 0; state < built.states; state++) {
            firstWordArcs[state] += firstArcs[state];
            firstArcs[state + 1] += firstArcs[state];
        }
        openingStates = freelyReachedFromStart();
    }

    /** The states where a rule's first word is read: the start, and those after something optional. */
    int[] openingStates() {
        return openingStates;
    }

    /** The arcs from those states that a word with these patterns takes. */
    int[] openingArcs(int[] wordPatterns) {
        IntArrayList arcs = new IntArrayList();
        for (int state : openingStates) {
            findArcs(state, wordPatterns, arcs);
        }
        return arcs.toIntArray();
    }

    /** Adds the state's arcs that a word with these patterns, in ascending order, takes. */
    void findArcs(int state, int[] wordPatterns, IntArrayList found) {
        int arc = firstWordArcs[state];
        int end = firstArcs[state + 1];
        for (int i = 0; i < wordPatterns.length && arc < end; i++) {
            arc = seek(arc, end, wordPatterns[i]);
            while (arc < end && patterns[arc] == wordPatterns[i]) {
                found.add(arc++);
            }
        }
    }

    private int[] freelyReachedFromStart() {
        IntArrayList states = IntArrayList.of(START);
        BitSet reached = new BitSet();
        for (int i = 0; i < states.size(); i++) {
            int state = states.getInt(i);
            for (int arc = firstArcs[state]; arc < firstWordArcs[state]; arc++) {
                if (patterns[arc] == FREE && !reached.get(targets[arc])) {
                    reached.set(targets[arc]);
                    states.add(targets[arc]);
                }
            }
        }
        return states.toIntArray();
    }

    int firstArc(int state) {
        return firstArcs[state];
    }

    /** The first of the state's arcs that takes a word. */
    int firstWordArc(int state) {
        return firstWordArcs[state];
    }

    /** The first arc in the range whose pattern is not below the given one. */
    private int seek(int from, int to, int pattern) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (patterns[middle] < pattern) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    int pattern(int arc) {
        return patterns[arc];
    }

    int action(int arc) {
        return actions[arc];
    }

    int target(int arc) {
        return targets[arc];
    }

    /** Whether more than one arc leads to the state. */
    boolean isJoin(int state) {
        return joins[state];
    }

    /** Takes states and arcs in any order. */
    static final class Builder {
        private final IntArrayList sources = new IntArrayList();
        private final IntArrayList patterns = new IntArrayList();
        private final IntArrayList actions = new IntArrayList();
        private final IntArrayList targets = new IntArrayList();
        private int states = 1;

        int newState() {
            return states++;
        }

        int arcCount() {
            return sources.size();
        }

        void addArc(int source, int pattern, int action, int target) {
            sources.add(source);
            patterns.add(pattern);
            actions.add(action);
            targets.add(target);
        }

        /** Adds an arc that takes no word. */
        void link(int source, int kind, int target) {
            addArc(source, kind, Actions.SKIP, target);
        }

        RuleAutomaton build() {
            return new RuleAutomaton(this);
        }
    }
}
