package org.pairwright.engine.tagger.perceptron;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import org.pairwright.engine.tagger.SerialInput;

/** The weights in a trie over the parts of features' names. Each text is a number, so a step is one look-up. */
final class FeatureWeights {
    /** For a text that no name has, and for a name that none begins with. */
    static final int NONE = -1;

    static final int ROOT = 0;

    private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
    private final Long2IntOpenHashMap steps;
    private final double[] weights;

    /** Stored as a map from lists of texts to weights. */
    FeatureWeights(SerialInput in) {
        int count = in.readCount();
        numbers.defaultReturnValue(NONE);
        steps = new Long2IntOpenHashMap(count, Hash.FAST_LOAD_FACTOR);
        steps.defaultReturnValue(NONE);
        DoubleArrayList found = DoubleArrayList.of(0);
        for (; count > 0; count--) {
            int node = ROOT;
            for (int parts = in.readCount(); parts > 0; parts--) {
                String text = in.readBytes();
                int number = numbers.putIfAbsent(text, numbers.size());
                node = steps.putIfAbsent(key(node, number == NONE ? numbers.size() - 1 : number), found.size());
                if (node == NONE) {
                    node = found.size();
                    found.add(0);
                }
            }
            found.set(node, in.readDouble());
        }
        weights = found.toDoubleArray();
    }

    int numberOf(String text) {
        return numbers.getInt(text);
    }

    int step(int node, int number) {
        return number == NONE ? NONE : steps.get(key(node, number));
    }

    double weight(int node) {
        return weights[node];
    }

    private static long key(int node, int number) {
        return (long) node << Integer.SIZE | number;
    }
}
