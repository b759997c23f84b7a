package org.pairwright.engine.fst.build;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import org.pairwright.engine.fst.Transducer;

/** A transducer under construction, which may have empty arcs and several arcs with one label. It starts at state 0. */
public final class Automaton {
    public static final int INITIAL = 0;
    /** The label that reads and writes nothing. */
    public static final int EMPTY = 0;

    /** Arcs are numbered from 1, so that fresh arrays hold no arcs. */
    static final int NO_ARC = 0;

    /** A state with more arcs than this is searched through {@link #crowdedArcs}, and not along its list. */
    private static final int CROWD = 12;

    private int states = 1;
    private int[] newestArcs = new int[16];
    private int[] degrees = new int[16];
    private final BitSet finals = new BitSet();
    private final BitSet withEmptyArcs = new BitSet();

    private int arcs = 1;
    private int[] olderArcs = new int[16];
    private int[] labels = new int[16];
    private int[] targets = new int[16];
    /** Empty until an arc has a weight. */
    private double[] weights = {};

    private final BitSet indexed = new BitSet();
    private final Long2IntOpenHashMap crowdedArcs = new Long2IntOpenHashMap();

    /** A copy of a transducer that can be added to. Its states keep their numbers, but for the initial one and 0. */
    public static Automaton of(Transducer transducer) {
        Automaton copy = new Automaton();
        while (copy.states < transducer.stateCount()) {
            copy.newState();
        }
        int initial = transducer.initial();
        for (int state = 0; state < transducer.stateCount(); state++) {
            int from = swapWithZero(state, initial);
            for (int arc = transducer.firstArc(state); arc < transducer.firstArc(state + 1); arc++) {
                copy.addArc(
                        from,
                        transducer.label(arc),
                        transducer.weight(arc),
                        swapWithZero(transducer.target(arc), initial));
            }
            copy.finals.set(from, transducer.isFinal(state));
        }
        return copy;
    }

    public int newState() {
        if (states == newestArcs.length) {
            newestArcs = Arrays.copyOf(newestArcs, 2 * states);
            degrees = Arrays.copyOf(degrees, 2 * states);
        }
        return states++;
    }

    public void setFinal(int state) {
        finals.set(state);
    }

    public void addEmptyArc(int from, int to) {
        addArc(from, EMPTY, 0, to);
    }

    public void addArc(int from, int label, double weight, int to) {
        if (arcs == labels.length) {
            growArcs();
        }
        int arc = arcs++;
        labels[arc] = label;
        targets[arc] = to;
        if (weight != 0) {
            weights = weights.length == 0 ? new double[labels.length] : weights;
            weights[arc] = weight;
        }
        if (label == EMPTY) {
            withEmptyArcs.set(from);
        }
        olderArcs[arc] = newestArcs[from];
        newestArcs[from] = arc;
        if (++degrees[from] > CROWD && indexed.get(from)) {
            index(from, arc);
        }
    }

    /** Adds an arc, unless one of any weight already joins these states with this label. */
    public void addArcOnce(int from, int label, double weight, int to) {
        for (int arc = newestArcs[from]; arc != NO_ARC; arc = olderArcs[arc]) {
            if (labels[arc] == label && targets[arc] == to) {
                return;
            }
        }
        addArc(from, label, weight, to);
    }

    /**
     * Goes on from a state as in a trie: along the oldest arc with this label, whatever its weight, or else along a new
     * arc to a new state. A loop is taken only when there is no other way.
     */
    public int extend(int from, int label, double weight) {
        int arc = degrees[from] > CROWD ? findInIndex(from, label) : findInList(from, label);
        if (arc != NO_ARC) {
            return targets[arc];
        }
        int to = newState();
        addArc(from, label, weight, to);
        return to;
    }

    /** Hangs a copy of a transducer on a state, and gives a new state at which all its paths end. */
    public int append(int from, Transducer part) {
        int offset = copy(from, part);
        int end = newState();
        for (int state = 0; state < part.stateCount(); state++) {
            if (part.isFinal(state)) {
                addEmptyArc(offset + state, end);
            }
        }
        return end;
    }

    /** Hangs a copy of a transducer on a state, with nothing final. Gives what to add to a state to find its copy. */
    public int copy(int from, Transducer part) {
        int offset = states;
        for (int state = 0; state < part.stateCount(); state++) {
            newState();
        }
        for (int state = 0; state < part.stateCount(); state++) {
            for (int arc = part.firstArc(state); arc < part.firstArc(state + 1); arc++) {
                addArc(offset + state, part.label(arc), part.weight(arc), offset + part.target(arc));
            }
        }
        addEmptyArc(from, offset + part.initial());
        return offset;
    }

    /** The smallest deterministic transducer with the same paths, where a label and a weight make one letter. */
    public Transducer minimal() {
        return Minimizer.minimize(Determinizer.determinize(this));
    }

    /** The same states and arcs, frozen. Arcs with one label stay in the order in which they were added. */
    public Transducer freeze() {
        TransducerWriter frozen = new TransducerWriter(states);
        for (int state = 0; state < states; state++) {
            long[] order = new long[degrees[state]];
            int count = 0;
            for (int arc = newestArcs[state]; arc != NO_ARC; arc = olderArcs[arc]) {
                order[count++] = (long) labels[arc] << 32 | arc;
            }
            Arrays.sort(order);
            for (long key : order) {
                int arc = (int) key;
                frozen.addArc(labels[arc], weight(arc), targets[arc]);
            }
            frozen.endState(finals.get(state));
        }
        return frozen.finish(INITIAL);
    }

    int stateCount() {
        return states;
    }

    /** One more than the highest number of an arc. */
    int arcLimit() {
        return arcs;
    }

    boolean isFinal(int state) {
        return finals.get(state);
    }

    boolean hasEmptyArcs(int state) {
        return withEmptyArcs.get(state);
    }

    boolean isWeighted() {
        return weights.length > 0;
    }

    int newestArc(int state) {
        return newestArcs[state];
    }

    int olderArc(int arc) {
        return olderArcs[arc];
    }

    int label(int arc) {
        return labels[arc];
    }

    int target(int arc) {
        return targets[arc];
    }

    double weight(int arc) {
        return weights.length == 0 ? 0 : weights[arc];
    }

    private int findInList(int from, int label) {
        int found = NO_ARC;
        for (int arc = newestArcs[from]; arc != NO_ARC; arc = olderArcs[arc]) {
            if (labels[arc] == label && (found == NO_ARC || targets[arc] != from)) {
                found = arc;
            }
        }
        return found;
    }

    private int findInIndex(int from, int label) {
        if (!indexed.get(from)) {
            indexed.set(from);
            for (int arc = newestArcs[from]; arc != NO_ARC; arc = olderArcs[arc]) {
                index(from, arc);
            }
        }
        return crowdedArcs.get((long) from << 32 | label);
    }

    private void index(int from, int arc) {
        long key = (long) from << 32 | labels[arc];
        int rival = crowdedArcs.get(key);
        if (rival == NO_ARC || targets[rival] == from || (arc < rival && targets[arc] != from)) {
            crowdedArcs.put(key, arc);
        }
    }

    private void growArcs() {
        TooLargeException.checkGrowth(arcs);
        int capacity = 2 * arcs;
        olderArcs = Arrays.copyOf(olderArcs, capacity);
        labels = Arrays.copyOf(labels, capacity);
        targets = Arrays.copyOf(targets, capacity);
        weights = Arrays.copyOf(weights, weights.length == 0 ? 0 : capacity);
    }

    private static int swapWithZero(int state, int other) {
        return state == other ? 0 : state == 0 ? other : state;
    }
}
