package org.pairwright.engine.fst.build;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.pairwright.engine.fst.Transducer;

/** The subset construction. Arcs with one label and different weights stay apart, and empty arcs lose their weights. */
final class Determinizer {
    private final Automaton source;
    private final TransducerWriter result;
    /** For a weighted source, each arc's place in the order of labels and weights. Otherwise the label serves. */
    private final int[] ranks;

    /** For each state of the result, a state of the source, or {@code -1 - n} for set {@code n} of {@link #sets}. */
    private final IntArrayList meanings = new IntArrayList();
    /** A dictionary is mostly a trie, whose sets have one member. These hold one more than the state for such a set. */
    private final int[] stateOfSingle;

    private final SequenceTable sets = new SequenceTable();
    private final IntArrayList stateOfSet = new IntArrayList();

    /** The arcs that leave the set in hand, each as its rank and then its number. */
    private long[] leaving = new long[16];

    private int leavingCount;
    /** The set that is being gathered. */
    private final int[] members;

    private int memberCount;
    private final boolean[] isMember;

    private Determinizer(Automaton source) {
        this.source = source;
        result = new TransducerWriter(source.stateCount());
        ranks = source.isWeighted() ? rankArcs(source) : new int[0];
        stateOfSingle = new int[source.stateCount()];
        members = new int[source.stateCount()];
        isMember = new boolean[source.stateCount()];
    }

    static Transducer determinize(Automaton source) {
        return new Determinizer(source).run();
    }

    private Transducer run() {
        gather(Automaton.INITIAL);
        closeSet();
        for (int state = 0; state < meanings.size(); state++) {
            writeState(meanings.getInt(state));
        }
        return result.finish(0);
    }

    private void writeState(int meaning) {
        leavingCount = 0;
        boolean isFinal = false;
        if (meaning >= 0) {
            isFinal = collectArcs(meaning);
        } else {
            for (int i = sets.start(-1 - meaning); i < sets.start(-meaning); i++) {
                isFinal |= collectArcs(sets.value(i));
            }
        }
        if (leavingCount > 1) {
            Arrays.sort(leaving, 0, leavingCount);
        }
        for (int i = 0; i < leavingCount; i++) {
            int arc = (int) leaving[i];
            gather(source.target(arc));
            if (i + 1 == leavingCount || leaving[i + 1] >>> 32 != leaving[i] >>> 32) {
                result.addArc(source.label(arc), source.weight(arc), closeSet());
            }
        }
        result.endState(isFinal);
    }

    /** Adds a member's arcs to those that leave, and tells whether it is final. */
    private boolean collectArcs(int member) {
        for (int arc = source.newestArc(member); arc != Automaton.NO_ARC; arc = source.olderArc(arc)) {
            int label = source.label(arc);
            if (label != Automaton.EMPTY) {
                if (leavingCount == leaving.length) {
                    leaving = Arrays.copyOf(leaving, 2 * leavingCount);
                }
                leaving[leavingCount++] = (long) (ranks.length == 0 ? label : ranks[arc]) << 32 | arc;
            }
        }
        return source.isFinal(member);
    }

    private void gather(int state) {
        if (!isMember[state]) {
            isMember[state] = true;
            members[memberCount++] = state;
        }
    }

    /** Gives the result's state for what has been gathered and all that empty arcs lead to from there. */
    private int closeSet() {
        for (int i = 0; i < memberCount; i++) {
            if (source.hasEmptyArcs(members[i])) {
                gatherAlongEmptyArcs(members[i]);
            }
        }
        int kept = 0;
        for (int i = 0; i < memberCount; i++) {
            int member = members[i];
            isMember[member] = false;
            if (memberCount == 1 || matters(member)) {
                members[kept++] = member;
            }
        }
        memberCount = 0;
        return kept == 1 ? stateForSingle(members[0]) : stateForSet(kept);
    }

    private void gatherAlongEmptyArcs(int state) {
        for (int arc = source.newestArc(state); arc != Automaton.NO_ARC; arc = source.olderArc(arc)) {
            if (source.label(arc) == Automaton.EMPTY) {
                gather(source.target(arc));
            }
        }
    }

    /** The end of a stem only leads to its paradigm. Leaving it out lets all stems share the paradigm's states. */
    private boolean matters(int state) {
        for (int arc = source.newestArc(state); arc != Automaton.NO_ARC; arc = source.olderArc(arc)) {
            if (source.label(arc) != Automaton.EMPTY) {
                return true;
            }
        }
        return source.isFinal(state);
    }

    private int stateForSingle(int member) {
        if (stateOfSingle[member] == 0) {
            meanings.add(member);
            stateOfSingle[member] = meanings.size();
        }
        return stateOfSingle[member] - 1;
    }

    private int stateForSet(int size) {
        Arrays.sort(members, 0, size);
        int set = sets.number(members, size);
        if (set == stateOfSet.size()) {
            stateOfSet.add(meanings.size());
            meanings.add(-1 - set);
        }
        return stateOfSet.getInt(set);
    }

    private static int[] rankArcs(Automaton source) {
        int[] ranks = new int[source.arcLimit()];
        double[] weights = new double[ranks.length];
        Arrays.setAll(weights, source::weight);
        Arrays.sort(weights);
        // A search finds the same one of several equal values every time, so its result can stand for the value.
        long[] letters = new long[ranks.length];
        Arrays.setAll(
                letters, arc -> (long) source.label(arc) << 32 | Arrays.binarySearch(weights, source.weight(arc)));
        long[] sorted = letters.clone();
        Arrays.sort(sorted);
        Arrays.setAll(ranks, arc -> Arrays.binarySearch(sorted, letters[arc]));
        return ranks;
    }
}
