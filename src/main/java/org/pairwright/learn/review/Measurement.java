package org.pairwright.learn.review;

import java.util.List;
import org.pairwright.pair.effect.SentenceChange;

/** An effect with the sentences behind it. */
public record Measurement(Effect effect, List<SentenceChange> changes) {
    public Measurement {
        changes = List.copyOf(changes);
    }
}
