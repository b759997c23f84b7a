package org.pairwright.learn.entries.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pairwright.learn.review.DevCurvePoint;

/**
 * What a run found. The candidates themselves are in the review.
 *
 * @param fragments those that would raise BLEU, which are listed apart and not recommended
 * @param dev the paper's three systems on the dev set; none if the corpus was too small to hold one out
 * @param test the same on the test set, if one was given
 */
public record LearntEntries(
        int candidates, int recommended, int fragments, List<DevCurvePoint> rounds, List<Score> dev, List<Score> test) {
    /** Its p is by paired bootstrap, against the pair with no new entries. */
    public record Score(String system, int entries, double bleu, double lowerCased, double p) {}

    public LearntEntries {
        rounds = List.copyOf(rounds);
        dev = List.copyOf(dev);
        test = List.copyOf(test);
    }

    public String counts() {
        return String.format(
                Locale.ROOT,
                "Candidates: %,d. Recommended: %,d. Fragments that would raise BLEU, listed apart: %,d.",
                candidates,
                recommended,
                fragments);
    }

    /** A line for the counts, and one for each system on the dev set. */
    String summary() {
        List<String> lines = new ArrayList<>(List.of(counts()));
        dev.forEach(score -> lines.add(String.format(
                Locale.ROOT,
                "Dev BLEU, %s: %.2f (%.2f lower-cased)",
                score.system(),
                score.bleu(),
                score.lowerCased())));
        return String.join("\n", lines);
    }
}
