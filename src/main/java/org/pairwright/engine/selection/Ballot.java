package org.pairwright.engine.selection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/** The weights that rules have put on one ambiguous word, and the choice that they make. */
final class Ballot {
    /** An action's total weight, on a translation that it fits. */
    record Claim(int action, int translation, double weight) {}

    private final Actions actions;
    /** In the order of the actions' keys. */
    private final IntArrayList voted = new IntArrayList(4);

    private double[] weights = new double[4];

    Ballot(Actions actions) {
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
     * Goes through the claims from the heaviest. A removal holds unless it would leave nothing, and the first selection
     * of a translation that is left ends it.
     *
     * @param decisive is told each action that took effect
     * @return the word's new form
     */
    String decide(TranslatedWord word, IntConsumer decisive) {
        List<Claim> claims = claims(word);
        ClaimOrder.sort(claims);
        BitSet removed = new BitSet();
        for (Claim claim : claims) {
            if (removed.get(claim.translation())) {
                continue;
            }
            if (!actions.removes(claim.action())) {
                decisive.accept(claim.action());
                return word.withOnly(claim.translation());
            }
            if (removed.cardinality() < word.translationCount() - 1) {
                decisive.accept(claim.action());
                removed.set(claim.translation());
            }
        }
        return removed.isEmpty() ? word.unchanged() : word.without(removed);
    }

    private List<Claim> claims(TranslatedWord word) {
        List<Claim> claims = new ArrayList<>();
        for (int translation = 0; translation < word.translationCount(); translation++) {
            for (int i = 0; i < voted.size(); i++) {
                if (word.translationFits(translation, actions.pattern(voted.getInt(i)))) {
                    claims.add(new Claim(voted.getInt(i), translation, weights[i]));
                }
            }
        }
        return claims;
    }
}
