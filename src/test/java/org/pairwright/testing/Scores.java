package org.pairwright.testing;

import java.util.List;
import java.util.Optional;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Measurement;
import org.pairwright.pair.effect.SentenceChange;

/** Made-up scores of candidates. */
public final class Scores {
    private Scores() {}

    /** Tried on all of its sentences, each of which is better or worse. */
    public static Effect effect(String state, int better, int worse, double bleu) {
        int changed = better + worse;
        return new Effect(state, "", changed, changed, changed, better, worse, 0, bleu, "", Accuracy.EXACT);
    }

    public static Measurement measured(Effect effect, List<SentenceChange> changes) {
        return new Measurement(effect, changes, "", Optional.empty());
    }
}
