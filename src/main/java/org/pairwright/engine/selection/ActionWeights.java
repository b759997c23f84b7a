package org.pairwright.engine.selection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/** The weights that rules have put on one ambiguous word, and the choice that they make. */
final class ActionWeights {
    /** An action's total weight, on a translation that it fits. */
    record WeightedAction(int action, int translation, double weight) {}

    private final Actions actions;
    /** In the order of the actions' keys. */
    private final IntArrayList voted = new IntArrayList(4);

    private double[] weights = new double[4];

    ActionWeights(Actions actions) {
        this.actions = actions;
    }

    void vote(int action, double weight) {
        int place = voted.indexOf(action);
        if (place < 0) {
            place = 0;
            while (place < voted.size() && actions.compare(voted.getInt(place), action) < 0) {
                place++;
            }
            if (voted.size() == weights.length) {
                weights = Arrays.copyOf(weights, 2 * weights.length);
            }
            System.arraycopy(weights, place, weights, place + 1, voted.size() - place);
            weights[place] = 0;
            voted.add(place, action);
        }
        weights[place] += weight;
    }

    /**
     * Goes through the actions from the heaviest. A removal holds unless it would leave nothing, and the first selection
     * of a translation that is left ends it.
     *
     * @param decisive is told each action that took effect
     * @return the word's new form
     */
    String decide(TranslatedWord word, IntConsumer decisive) {
        List<WeightedAction> weighted = weighted(word);
        ActionOrder.sort(weighted);
        BitSet removed = new BitSet();
        for (WeightedAction next : weighted) {
            if (removed.get(next.translation())) {
                continue;
            }
            if (!actions.removes(next.action())) {
                decisive.accept(next.action());
                return word.withOnly(next.translation());
            }
            if (removed.cardinality() < word.translationCount() - 1) {
                decisive.accept(next.action());
                removed.set(next.translation());
            }
        }
        return removed.isEmpty() ? word.unchanged() : word.without(removed);
    }

    private List<WeightedAction> weighted(TranslatedWord word) {
        List<WeightedAction> weighted = new ArrayList<>();
        for (int translation = 0; translation < word.translationCount(); translation++) {
            for (int i = 0; i < voted.size(); i++) {
                if (word.translationFits(translation, actions.pattern(voted.getInt(i)))) {
                    weighted.add(new WeightedAction(voted.getInt(i), translation, weights[i]));
                }
            }
        }
        return weighted;
    }
}
