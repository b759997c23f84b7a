package org.pairwright.engine.fst;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An immutable automaton over labels. A state's arcs are numbered from {@code firstArc(state)} up to
 * {@code firstArc(state + 1)}, in the order of their labels.
 */
public final class Transducer {
    private static final String MARK = "LTTD";
    private static final long WEIGHTED = 1;

    private final int initial;
    private final int[] firstArcs;
    private final int[] labels;
    private final int[] targets;
    private final double[] weights;
    private final double[] finalWeights;

    /**
     * The arrays are not copied.
     *
     * @param firstArcs one for each state, and then the number of arcs
     * @param weights one for each arc, or none when all are 0
     * @param finalWeights one for each state; NaN where it is not final
     */
    public Transducer(
            int initial, int[] firstArcs, int[] labels, int[] targets, double[] weights, double[] finalWeights) {
        this.initial = initial;
        this.firstArcs = firstArcs;
        this.labels = labels;
        this.targets = targets;
        this.weights = weights;
        this.finalWeights = finalWeights;
    }

    /**
     * Stored as the initial state, the final states as steps from the one before, and each state's arcs: the label as
     * a step from the one before, and the target as a step forward from the state, wrapping round.
     */
    public static Transducer read(BinaryInput in) {
        long features = in.skipMark(MARK) ? in.readLong() : 0;
        if ((features & ~WEIGHTED) != 0) {
            throw in.tooNew();
        }
        boolean weighted = features == WEIGHTED;
        int initial = in.readNumber();
        int[] finals = new int[in.readCount()];
        double[] weightOfFinal = new double[finals.length];
        for (int i = 0; i < finals.length; i++) {
            finals[i] = (i == 0 ? 0 : finals[i - 1]) + in.readNumber();
            weightOfFinal[i] = weighted ? in.readWeight() : 0;
        }
        int states = in.readCount();
        if (initial >= states) {
            throw in.damaged();
        }
        double[] finalWeights = new double[states];
        Arrays.fill(finalWeights, Double.NaN);
        for (int i = 0; i < finals.length; i++) {
            if (finals[i] >= states) {
                throw in.damaged();
            }
            finalWeights[finals[i]] = weightOfFinal[i];
        }
        return readArcs(in, initial, finalWeights, weighted);
    }

    /** Reads a transducer whose labels must all be in the alphabet. */
    public static Transducer read(BinaryInput in, Alphabet alphabet) {
        Transducer transducer = read(in);
        for (int label : transducer.labels) {
            if (label < 0 || label >= alphabet.labelCount()) {
                throw in.damaged();
            }
        }
        return transducer;
    }

    private static Transducer readArcs(BinaryInput in, int initial, double[] finalWeights, boolean weighted) {
        int states = finalWeights.length;
        int[] firstArcs = new int[states + 1];
        int[] labels = new int[2 * states];
        int[] targets = new int[labels.length];
        double[] weights = new double[weighted ? labels.length : 0];
        int arc = 0;
        for (int state = 0; state < states; state++) {
            int end = arc + in.readCount();
            if (end > labels.length) {
                labels = Arrays.copyOf(labels, 2 * end);
                targets = Arrays.copyOf(targets, labels.length);
                weights = Arrays.copyOf(weights, weighted ? labels.length : 0);
            }
            for (int label = 0; arc < end; arc++) {
                label += in.readNumber();
                labels[arc] = label;
                targets[arc] = (state + in.readNumber()) % states;
                if (weighted) {
                    weights[arc] = in.readWeight();
                }
            }
            firstArcs[state + 1] = arc;
        }
        return new Transducer(
                initial,
                firstArcs,
                Arrays.copyOf(labels, arc),
                Arrays.copyOf(targets, arc),
                Arrays.copyOf(weights, weighted ? arc : 0),
                finalWeights);
    }

    public void write(BinaryOutput out) {
        boolean weighted = isWeighted();
        out.writeHeader(MARK, weighted ? WEIGHTED : 0);
        out.writeNumber(initial);
        int[] finals = IntStream.range(0, stateCount()).filter(this::isFinal).toArray();
        out.writeNumber(finals.length);
        for (int i = 0; i < finals.length; i++) {
            out.writeNumber(finals[i] - (i == 0 ? 0 : finals[i - 1]));
            if (weighted) {
                out.writeWeight(finalWeights[finals[i]]);
            }
        }
        out.writeNumber(stateCount());
        for (int state = 0; state < stateCount(); state++) {
            out.writeNumber(firstArcs[state + 1] - firstArcs[state]);
            for (int arc = firstArcs[state]; arc < firstArcs[state + 1]; arc++) {
                out.writeNumber(labels[arc] - (arc == firstArcs[state] ? 0 : labels[arc - 1]));
                out.writeNumber(Math.floorMod(targets[arc] - state, stateCount()));
                if (weighted) {
                    out.writeWeight(weight(arc));
                }
            }
        }
    }

    public int initial() {
        return initial;
    }

    public int stateCount() {
        return finalWeights.length;
    }

    public int arcCount() {
        return labels.length;
    }

    public int firstArc(int state) {
        return firstArcs[state];
    }

    public int label(int arc) {
        return labels[arc];
    }

    public int target(int arc) {
        return targets[arc];
    }

    public double weight(int arc) {
        return weights.length == 0 ? 0 : weights[arc];
    }

    public boolean isFinal(int state) {
        return !Double.isNaN(finalWeights[state]);
    }

    public double finalWeight(int state) {
        return finalWeights[state];
    }

    /** Quicker than {@link #isWeighted}: when it is false, no arc has a weight. */
    public boolean hasArcWeights() {
        return weights.length > 0;
    }

    public boolean isWeighted() {
        return Arrays.stream(weights).anyMatch(weight -> weight != 0)
                || Arrays.stream(finalWeights).anyMatch(weight -> weight != 0 && !Double.isNaN(weight));
    }
}
