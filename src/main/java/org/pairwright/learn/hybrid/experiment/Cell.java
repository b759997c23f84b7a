package org.pairwright.learn.hybrid.experiment;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.pairwright.corpus.score.Bootstrap;
import org.pairwright.corpus.score.Counts;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.Preference;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.Weights;

/**
 * One system, tuned and tested in one domain. Scores are lower-cased BLEU.
 *
 * @param phrases how many phrases of the test translations had each origin
 */
public record Cell(
        Strategy strategy,
        int size,
        String domain,
        Weights weights,
        double devBleu,
        double bleu,
        Margin overBaseline,
        Margin overRules,
        Map<PhraseOrigin, Integer> phrases,
        List<Preference> preferences,
        List<String> translations) {
    /** A difference in BLEU, and the paired bootstrap's chance of one so large between equal systems. */
    public record Margin(double gain, double p) {
        public static final Margin NONE = new Margin(0, 1);

        static Margin between(Scorer scorer, List<Counts> before, List<Counts> after) {
            return new Margin(
                    scorer.sum(after).corpusScore() - scorer.sum(before).corpusScore(),
                    Bootstrap.DEFAULT.pValue(before, after));
        }

        @JsonIgnore
        public boolean isSignificantGain() {
            return gain > 0 && p < 0.05;
        }
    }

    public Cell {
        preferences = List.copyOf(preferences);
        translations = List.copyOf(translations);
    }

    /** Such as {@code phrase-rules at 10,000}. */
    public String name() {
        return strategy.label() + " at " + Report.pairs(size);
    }

    /** The share of the phrases with these origins, from 0 to 1. */
    public double shareOf(Predicate<PhraseOrigin> origins) {
        int all = phrases.values().stream().mapToInt(Integer::intValue).sum();
        int some = phrases.entrySet().stream()
                .filter(count -> origins.test(count.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
        return all == 0 ? 0 : (double) some / all;
    }

    /** As {@link Report#LEGEND} explains them. */
    public String marks() {
        return (overBaseline.isSignificantGain() ? "*" : "") + (overRules.isSignificantGain() ? "†" : "");
    }
}
