package org.pairwright.engine.fst.build;

import java.util.Arrays;
import org.pairwright.engine.fst.Transducer;

/** Lays out a {@link Transducer} state by state, from state 0 on. The caller gives each state's arcs in label order. */
final class TransducerWriter {
    private int states;
    private int[] firstArcs;
    private double[] finalWeights;

    private int arcs;
    private int[] labels;
    private int[] targets;
    private double[] weights = {};

    TransducerWriter(int expectedStates) {
        firstArcs = new int[expectedStates + 2];
        finalWeights = new double[firstArcs.length];
        labels = new int[2 * firstArcs.length];
        targets = new int[labels.length];
    }

    void addArc(int label, double weight, int target) {
        if (arcs == labels.length) {
            TooLargeException.checkGrowth(arcs);
            labels = Arrays.copyOf(labels, 2 * arcs);
            targets = Arrays.copyOf(targets, 2 * arcs);
            weights = Arrays.copyOf(weights, weights.length == 0 ? 0 : 2 * arcs);
        }
        if (weight != 0) {
            weights = weights.length == 0 ? new double[labels.length] : weights;
            weights[arcs] = weight;
        }
        labels[arcs] = label;
        targets[arcs++] = target;
    }

    void endState(boolean isFinal) {
        endState(isFinal ? 0 : Double.NaN);
    }

    /** The weight is NaN for a state that is not final. */
    void endState(double finalWeight) {
        if (states + 1 == firstArcs.length) {
            firstArcs = Arrays.copyOf(firstArcs, 2 * firstArcs.length);
            finalWeights = Arrays.copyOf(finalWeights, firstArcs.length);
        }
        finalWeights[states] = finalWeight;
        firstArcs[++states] = arcs;
    }

    Transducer finish(int initial) {
        return new Transducer(
                initial,
                Arrays.copyOf(firstArcs, states + 1),
                Arrays.copyOf(labels, arcs),
                Arrays.copyOf(targets, arcs),
                Arrays.copyOf(weights, weights.length == 0 ? 0 : arcs),
                Arrays.copyOf(finalWeights, states));
    }
}
