package org.pairwright.engine.selection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The partial matches after some word, oldest first. Those that began together are adjacent, and form a group. Where
 * two of a group reach the same state they have the same future, so only the one that native would count is kept.
 */
final class PartialMatches {
    private final RuleAutomaton automaton;
    private final Actions actions;
    private final IntArrayList changed = new IntArrayList();
    private int[] states = new int[8];
    private long[] groups = new long[states.length];
    private @Nullable WordAction[] lastActions = new WordAction[states.length];
    private int size;

    PartialMatches(SelectionRules rules) {
        automaton = rules.automaton();
        actions = rules.actions();
    }

    int size() {
        return size;
    }

    int state(int attempt) {
        return states[attempt];
    }

    long group(int attempt) {
        return groups[attempt];
    }

    @Nullable
    WordAction lastAction(int attempt) {
        return lastActions[attempt];
    }

    void clear() {
        size = 0;
    }

    /** Adds an attempt to the newest group, or begins a newer one, with all that it reaches without a word. */
    void add(int state, long group, @Nullable WordAction done) {
        if (!put(state, group, done) || automaton.firstArc(state) == automaton.firstWordArc(state)) {
            return;
        }
        changed.add(state);
        while (!changed.isEmpty()) {
            int from = changed.popInt();
            for (int arc = automaton.firstArc(from); arc < automaton.firstWordArc(from); arc++) {
                if (automaton.pattern(arc) == RuleAutomaton.FREE && put(automaton.target(arc), group, done)) {
                    changed.add(automaton.target(arc));
                }
            }
        }
    }

    private boolean put(int state, long group, @Nullable WordAction done) {
        if (automaton.isJoin(state)) {
            for (int attempt = size - 1; attempt >= 0 && groups[attempt] == group; attempt--) {
                if (states[attempt] == state) {
                    boolean better = WordAction.compare(done, lastActions[attempt], actions) < 0;
                    lastActions[attempt] = better ? done : lastActions[attempt];
                    return better;
                }
            }
        }
        if (size == states.length) {
            states = Arrays.copyOf(states, 2 * size);
            groups = Arrays.copyOf(groups, 2 * size);
            lastActions = Arrays.copyOf(lastActions, 2 * size);
        }
        states[size] = state;
        groups[size] = group;
        lastActions[size++] = done;
        return true;
    }
}
