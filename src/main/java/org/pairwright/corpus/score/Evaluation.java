package org.pairwright.corpus.score;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One system's score on one metric, with its uncertainty.
 *
 * @param pValue of the difference from the baseline; absent for the baseline itself
 */
public record Evaluation(Score score, Bootstrap.Interval interval, OptionalDouble pValue) {
    /** Evaluates translations of the same corpus. The first is the baseline. */
    public static List<Evaluation> compare(Scorer scorer, List<List<String>> systems, Bootstrap bootstrap) {
        String signature = scorer.signature() + "|" + bootstrap.signature();
        List<Counts> baseline = scorer.counts(systems.get(0));
        List<Evaluation> evaluations = new ArrayList<>();
        for (List<String> system : systems) {
            boolean first = evaluations.isEmpty();
            List<Counts> counts = first ? baseline : scorer.counts(system);
            Counts total = scorer.sum(counts);
            evaluations.add(new Evaluation(
                    new Score(total.metric(), total.corpusScore(), signature),
                    bootstrap.interval(counts),
                    first ? OptionalDouble.empty() : OptionalDouble.of(bootstrap.pValue(baseline, counts))));
        }
        return List.copyOf(evaluations);
    }
}
