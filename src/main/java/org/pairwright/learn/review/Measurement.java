package org.pairwright.learn.review;

import java.util.List;

/** An effect with the sentences behind it. */
public record Measurement(Effect effect, List<SentenceChange> changes) {
    public Measurement {
        changes = List.copyOf(changes);
    }
}
