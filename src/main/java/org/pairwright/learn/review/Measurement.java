package org.pairwright.learn.review;

import java.util.List;
import java.util.Optional;
import org.pairwright.pair.effect.Footprint;
import org.pairwright.pair.effect.SentenceChange;

/**
 * An effect and the sentences behind it.
 *
 * @param trial the {@link Trial#digest} of what was tried
 * @param footprint empty if any edit may change the effect
 */
public record Measurement(Effect effect, List<SentenceChange> changes, String trial, Optional<Footprint> footprint) {
    public Measurement {
        changes = List.copyOf(changes);
    }
}
