package org.pairwright.pair.effect;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pairwright.corpus.score.Counts;
import org.pairwright.corpus.score.Metric;

/**
 * What a changed pipeline did to the sentences that it was tried on.
 *
 * @param occurrences the sentences in which it could fire, scaled up if they were sampled
 * @param tried those of them that were translated again
 * @param newMarks the sentences that gain a {@code #} or {@code @}
 */
public record TrialResult(int occurrences, int tried, int newMarks, List<SentenceChange> changes, Footprint footprint) {
    public static final TrialResult NOTHING = new TrialResult(
            0,
            0,
            0,
            List.of(),
            new Footprint(Set.of(), Map.of(), Counts.zero(Metric.BLEU).values(), 1));
}
