package org.pairwright.learn.hybrid.model;

import java.util.function.Supplier;
import org.pairwright.learn.hybrid.Weights;
import org.pairwright.learn.hybrid.rules.RulePair;
import org.pairwright.source.InputException;

/** A trained and tuned system. If it translates with the pair, it does so with the pair as that is now. */
public record Model(HybridRecipe recipe, Parts parts, Weights weights) {
    /** The pair is asked for only if the strategy translates with it. */
    public HybridTranslator translator(Supplier<RulePair> pair) {
        HybridSystem system = new HybridSystem(parts, pair);
        if (!system.takes(weights)) {
            throw new InputException(
                    "The weights in " + ModelFolder.MANIFEST + " do not fit the model.", "Train the model again.");
        }
        return system.translator(weights);
    }
}
