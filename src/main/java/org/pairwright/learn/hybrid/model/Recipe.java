package org.pairwright.learn.hybrid.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.learn.hybrid.Strategy;

/**
 * How a model was made.
 *
 * @param pairFolder null for an installed mode
 * @param pairDigest tells whether the pair has changed since
 * @param devBleu lower-cased, on the tokenised tuning set
 */
public record Recipe(
        Strategy strategy,
        String mode,
        @Nullable String pairFolder,
        String pairDigest,
        Text corpus,
        Text dev,
        Extras extras,
        long seed,
        double devBleu) {
    /** Sentence pairs that were used, and a digest of their text. */
    public record Text(List<String> files, int pairs, String digest) {}
}
