package org.pairwright.learn.hybrid.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.corpus.score.Counts;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.pair.effect.SentenceChange;

/** Two systems' translations of a test set: the sentences in which they differ, and the second's margin. */
public record Comparison(List<SentenceChange> changes, Cell.Margin margin) {
    /** Each system's translations of a domain's test set, by its name. The rules come first. */
    public static Map<String, List<String>> systems(Results results, TestText text) {
        Map<String, List<String>> systems = new LinkedHashMap<>(Map.of(Report.RULES, text.rules()));
        for (Strategy strategy : results.design().strategies()) {
            results.curve(strategy, text.domain()).forEach(cell -> systems.put(cell.name(), cell.translations()));
        }
        return systems;
    }

    public static Comparison of(TestText text, List<String> first, List<String> second) {
        Scorer scorer = Scorer.lowerCased(Metric.BLEU, text.references());
        List<Counts> before = scorer.counts(first);
        List<Counts> after = scorer.counts(second);
        List<SentenceChange> changes = new ArrayList<>();
        for (int i = 0; i < first.size(); i++) {
            if (!first.get(i).strip().equals(second.get(i).strip())) {
                changes.add(new SentenceChange(
                        i + 1,
                        text.sources().get(i),
                        text.references().get(i),
                        first.get(i),
                        second.get(i),
                        after.get(i).sentenceScore() - before.get(i).sentenceScore()));
            }
        }
        return new Comparison(changes, Cell.Margin.between(scorer, before, after));
    }
}
