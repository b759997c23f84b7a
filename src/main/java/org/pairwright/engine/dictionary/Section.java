package org.pairwright.engine.dictionary;

import java.util.Arrays;
import java.util.BitSet;
import org.pairwright.engine.fst.Loops;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.source.Once;

/** A transducer with each state's arcs sorted by input symbol. Arcs with the same input keep lt-proc's order. */
final class Section {
    private static final int KEY_BITS = 21;
    private static final int ARC_WIDTH = 3;

    /** What each of a transducer's labels means in a dictionary, and where it stands among that dictionary's labels. */
    static final class Labels {
        private final int[] inputs;
        private final int[] outputs;
        private final int[] ranks;

        Labels(int count) {
            this(new int[count], new int[count], new int[count]);
        }

        private Labels(int[] inputs, int[] outputs, int[] ranks) {
            this.inputs = inputs;
            this.outputs = outputs;
            this.ranks = ranks;
        }

        void define(int label, int input, int output, int rank) {
            inputs[label] = input;
            outputs[label] = output;
            ranks[label] = rank;
        }

        /** Whether the labels that both have mean the same. */
        private boolean agreeWith(Labels other) {
            int count = Math.min(inputs.length, other.inputs.length);
            return Arrays.equals(inputs, 0, count, other.inputs, 0, count)
                    && Arrays.equals(outputs, 0, count, other.outputs, 0, count)
                    && Arrays.equals(ranks, 0, count, other.ranks, 0, count);
        }
    }

    private final SectionType type;
    private final Transducer transducer;
    private final Labels labels;
    /** Each arc's input, output and target side by side, since following an arc mostly waits for memory. */
    private final int[] arcs;
    /** For each state and one more, four times its first arc, plus 2 if some arc reads nothing and 1 if it is final. */
    private final int[] states;
    /** One for each arc, or none when all are 0. */
    private final double[] weights;

    private final Once<BitSet> loopFreeStates;

    Section(String name, Transducer transducer, Labels labels) {
        this.type = SectionType.ofSection(name).orElse(SectionType.STANDARD);
        this.transducer = transducer;
        this.labels = labels;
        loopFreeStates = new Once<>(() -> Loops.loopFreeStates(transducer));
        arcs = new int[ARC_WIDTH * transducer.arcCount()];
        states = new int[transducer.stateCount() + 1];
        weights = new double[transducer.hasArcWeights() ? transducer.arcCount() : 0];
        for (int state = 0; state < transducer.stateCount(); state++) {
            states[state] = 4 * transducer.firstArc(state) + (transducer.isFinal(state) ? 1 : 0);
            sortArcs(transducer.firstArc(state), transducer.firstArc(state + 1));
            for (int arc = transducer.firstArc(state); arc < transducer.firstArc(state + 1); arc++) {
                states[state] |= input(arc) == 0 ? 2 : 0;
            }
        }
        states[transducer.stateCount()] = 4 * transducer.arcCount();
    }

    private void sortArcs(int from, int to) {
        if (to - from == 1) {
            putArc(from, from);
            return;
        }
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) {
            int label = transducer.label(from + i);
            keys[i] = ((long) labels.inputs[label] << KEY_BITS | labels.ranks[label]) << KEY_BITS | i;
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            putArc(from + i, from + (int) (keys[i] & ((1 << KEY_BITS) - 1)));
        }
    }

    private void putArc(int arc, int stored) {
        arcs[ARC_WIDTH * arc] = labels.inputs[transducer.label(stored)];
        arcs[ARC_WIDTH * arc + 1] = labels.outputs[transducer.label(stored)];
        arcs[ARC_WIDTH * arc + 2] = transducer.target(stored);
        if (weights.length > 0) {
            weights[arc] = transducer.weight(stored);
        }
    }

    /** The same entries, read from their other side. */
    Section inverse(String name) {
        return new Section(name, transducer, new Labels(labels.outputs, labels.inputs, labels.ranks));
    }

    boolean isMadeOf(Transducer other, Labels otherLabels) {
        return transducer == other && labels.agreeWith(otherLabels);
    }

    boolean isSameAs(Section other) {
        return isMadeOf(other.transducer, other.labels);
    }

    SectionType type() {
        return type;
    }

    int arcCount() {
        return transducer.arcCount();
    }

    int initial() {
        return transducer.initial();
    }

    /** The states through which entries can be listed to their end. Do not change the set. */
    BitSet loopFreeStates() {
        return loopFreeStates.get();
    }

    int firstArc(int state) {
        return states[state] >>> 2;
    }

    /** The state's first arc whose input is not below the symbol, or the end of its arcs. */
    int firstArc(int state, int symbol) {
        int low = firstArc(state);
        int high = firstArc(state + 1);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (input(middle) < symbol) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Whether some arc of the state reads nothing. */
    boolean slides(int state) {
        return (states[state] & 2) != 0;
    }

    /** Whether the state only leads on to others, without reading anything. */
    boolean isPassage(int state) {
        return slides(state) && !isFinal(state) && input(firstArc(state)) == 0 && input(firstArc(state + 1) - 1) == 0;
    }

    int input(int arc) {
        return arcs[ARC_WIDTH * arc];
    }

    int output(int arc) {
        return arcs[ARC_WIDTH * arc + 1];
    }

    int target(int arc) {
        return arcs[ARC_WIDTH * arc + 2];
    }

    double weight(int arc) {
        return weights.length == 0 ? 0 : weights[arc];
    }

    boolean isFinal(int state) {
        return (states[state] & 1) != 0;
    }

    double finalWeight(int state) {
        return transducer.finalWeight(state);
    }
}
