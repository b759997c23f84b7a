package org.pairwright.engine.dictionary;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.Loops;
import org.pairwright.engine.fst.Transducer;

/** A transducer with each state's arcs sorted by input symbol. Arcs with the same input keep lt-proc's order. */
final class Section {
    private static final int KEY_BITS = 21;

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
    }

    private final SectionType type;
    private final Transducer transducer;
    private final Labels labels;
    private final int[] outputOfLabel;
    private final int[] inputs;
    private final int[] storedArcs;
    private volatile @Nullable BitSet loopFreeStates;

    Section(String name, Transducer transducer, Labels labels) {
        this.type = SectionType.ofSection(name).orElse(SectionType.STANDARD);
        this.transducer = transducer;
        this.labels = labels;
        outputOfLabel = labels.outputs;
        inputs = new int[transducer.arcCount()];
        storedArcs = new int[inputs.length];
        for (int state = 0; state < transducer.stateCount(); state++) {
            sortArcs(firstArc(state), firstArc(state + 1), labels);
        }
    }

    private void sortArcs(int from, int to, Labels labels) {
        if (to - from == 1) {
            inputs[from] = labels.inputs[transducer.label(from)];
            storedArcs[from] = from;
            return;
        }
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) {
            int label = transducer.label(from + i);
            keys[i] = ((long) labels.inputs[label] << KEY_BITS | labels.ranks[label]) << KEY_BITS | i;
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            inputs[from + i] = (int) (keys[i] >> (2 * KEY_BITS));
            storedArcs[from + i] = from + (int) (keys[i] & ((1 << KEY_BITS) - 1));
        }
    }

    /** The same entries, read from their other side. */
    Section inverse(String name) {
        return new Section(name, transducer, new Labels(labels.outputs, labels.inputs, labels.ranks));
    }

    SectionType type() {
        return type;
    }

    int initial() {
        return transducer.initial();
    }

    /** The states through which entries can be listed to their end. Do not change the set. */
    BitSet loopFreeStates() {
        BitSet states = loopFreeStates;
        if (states == null) {
            states = Loops.loopFreeStates(transducer);
            loopFreeStates = states;
        }
        return states;
    }

    int firstArc(int state) {
        return transducer.firstArc(state);
    }

    /** The state's first arc whose input is not below the symbol, or the end of its arcs. */
    int firstArc(int state, int symbol) {
        int low = firstArc(state);
        int high = firstArc(state + 1);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (inputs[middle] < symbol) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Whether the state only leads on to others, without reading anything. */
    boolean isPassage(int state) {
        int first = firstArc(state);
        int last = firstArc(state + 1) - 1;
        return first <= last && inputs[first] == 0 && inputs[last] == 0 && !isFinal(state);
    }

    int input(int arc) {
        return inputs[arc];
    }

    int output(int arc) {
        return outputOfLabel[transducer.label(storedArcs[arc])];
    }

    int target(int arc) {
        return transducer.target(storedArcs[arc]);
    }

    double weight(int arc) {
        return transducer.weight(storedArcs[arc]);
    }

    boolean isFinal(int state) {
        return transducer.isFinal(state);
    }

    double finalWeight(int state) {
        return transducer.finalWeight(state);
    }
}
