package org.pairwright.learn.review;

import java.util.List;
import org.pairwright.pair.effect.SentenceChange;

/** An effect, the sentences behind it, and what follows from it. */
public record Measurement(Effect effect, List<SentenceChange> changes, Recommendation recommendation) {
    public Measurement {
        changes = List.copyOf(changes);
    }

    /** Recommends by the paper's thresholds. */
    public Measurement(Effect effect, List<SentenceChange> changes) {
        this(effect, changes, Recommendation.of(effect));
    }

    public Measurement with(Recommendation other) {
        return new Measurement(effect, changes, other);
    }
}
