package org.pairwright.engine.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The Viterbi search over the words since the last unambiguous one. Probabilities are multiplied in native's order and
 * never rescaled, because its ties and its underflows decide readings.
 */
final class Lattice {
    /** No path leads here. It takes a model with probabilities that are not numbers. */
    private static final int NO_PATH = -1;

    private final TaggerModel model;
    private int previousStart;
    private int previousCount;
    /** A cell for each label of each column. The first cell is the settled label before the first column. */
    private int[] labelOf = new int[32];

    private int[] cameFrom = new int[labelOf.length];
    private double[] probability = new double[labelOf.length];

    Lattice(TaggerModel model) {
        this.model = model;
        restartAfter(model.sentenceEnd());
    }

    /** Empties the lattice. The next word follows the label. */
    void restartAfter(int settled) {
        previousCount = 1;
        previousStart = 0;
        labelOf[0] = settled;
        probability[0] = 1;
    }

    void addColumn(int[] labels, int ambiguityClass) {
        int start = previousStart + previousCount;
        makeRoom(start + labels.length);
        double[] emissions = model.emissionsOf(ambiguityClass);
        for (int i = 0; i < labels.length; i++) {
            double[] transitions = model.transitionsTo(labels[i]);
            double best = 0;
            int from = NO_PATH;
            for (int cell = previousStart; cell < start; cell++) {
                double path = probability[cell] * transitions[labelOf[cell]] * emissions[labels[i]];
                if (best <= path) {
                    best = path;
                    from = cell;
                }
            }
            labelOf[start + i] = labels[i];
            probability[start + i] = best;
            cameFrom[start + i] = from;
        }
        previousCount = labels.length;
        previousStart = start;
    }

    /** Gives the labels of the best path to the last column, which has one label, last first, and starts again. */
    void settle(IntArrayList path) {
        trace(previousStart, path);
        restartAfter(labelOf[previousStart]);
    }

    /**
     * If all paths to the last column come through the same cell, gives the labels up to that cell, last first, and
     * keeps only the last column. This bounds memory in a long stretch with no unambiguous word.
     */
    boolean settleAllButLast(IntArrayList path) {
        int shared = previousCount == 0 ? NO_PATH : cameFrom[previousStart];
        for (int i = 0; i < previousCount; i++) {
            if (cameFrom[previousStart + i] != shared) {
                return false;
            }
        }
        if (shared == NO_PATH) {
            return false;
        }
        trace(shared, path);
        System.arraycopy(labelOf, previousStart, labelOf, 1, previousCount);
        System.arraycopy(probability, previousStart, probability, 1, previousCount);
        Arrays.fill(cameFrom, 1, 1 + previousCount, 0);
        previousStart = 1;
        return true;
    }

    private void trace(int last, IntArrayList path) {
        path.clear();
        for (int cell = last; cell > 0 && cameFrom[cell] != NO_PATH; cell = cameFrom[cell]) {
            path.add(labelOf[cell]);
        }
    }

    private void makeRoom(int cells) {
        if (cells > labelOf.length) {
            labelOf = Arrays.copyOf(labelOf, 2 * cells);
            cameFrom = Arrays.copyOf(cameFrom, 2 * cells);
            probability = Arrays.copyOf(probability, 2 * cells);
        }
    }
}
