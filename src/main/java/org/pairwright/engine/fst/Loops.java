package org.pairwright.engine.fst;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** Finds the part of a transducer that lies off its loops, by Tarjan's search for strongly connected components. */
public final class Loops {
    private static final int DONE = Integer.MAX_VALUE;

    private final Transducer transducer;
    /** For each state, 0 until it is met, then the lowest number that it leads back to, and at last DONE. */
    private final int[] lowest;

    private final int[] numbers;
    private final int[] nextArcs;
    private final IntArrayList path = new IntArrayList();
    private final IntArrayList open = new IntArrayList();
    private final BitSet loopFree = new BitSet();
    private int count;

    private Loops(Transducer transducer) {
        this.transducer = transducer;
        lowest = new int[transducer.stateCount()];
        numbers = new int[lowest.length];
        nextArcs = new int[lowest.length];
    }

    /** The states that lie on no loop, and from which a final state can be reached without touching one. */
    public static BitSet loopFreeStates(Transducer transducer) {
        Loops search = new Loops(transducer);
        search.enter(transducer.initial());
        while (!search.path.isEmpty()) {
            search.advance(search.path.topInt());
        }
        return search.loopFree;
    }

    private void enter(int state) {
        numbers[state] = ++count;
        lowest[state] = count;
        nextArcs[state] = transducer.firstArc(state);
        path.push(state);
        open.push(state);
    }

    private void advance(int state) {
        if (nextArcs[state] == transducer.firstArc(state + 1)) {
            leave(path.popInt());
            return;
        }
        int target = transducer.target(nextArcs[state]);
        if (lowest[target] == 0) {
            enter(target);
        } else {
            lowest[state] = Math.min(lowest[state], lowest[target]);
            nextArcs[state]++;
        }
    }

    private void leave(int state) {
        if (lowest[state] == numbers[state]) {
            loopFree.set(state, open.topInt() == state && endsWithoutLoop(state));
            while (lowest[state] != DONE) {
                lowest[open.popInt()] = DONE;
            }
        }
    }

    private boolean endsWithoutLoop(int state) {
        boolean ends = transducer.isFinal(state);
        for (int arc = transducer.firstArc(state); arc < transducer.firstArc(state + 1); arc++) {
            if (transducer.target(arc) == state) {
                return false;
            }
            ends |= loopFree.get(transducer.target(arc));
        }
        return ends;
    }
}
