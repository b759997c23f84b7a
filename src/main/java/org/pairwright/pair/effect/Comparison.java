package org.pairwright.pair.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.score.Counts;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.source.Parallel;

/** One translation of a corpus, prepared for comparing others with it. It is immutable. */
public final class Comparison {
    private final Sentences corpus;
    private final List<String> before;
    private final @Nullable Scorer scorer;
    private final List<Counts> counts;
    private final Counts total;

    public Comparison(Sentences corpus, List<String> before) {
        this.corpus = corpus;
        this.before = List.copyOf(before);
        scorer = corpus.hasReferences() ? Scorer.of(Metric.BLEU, corpus.references()) : null;
        counts = scorer == null ? List.of() : scorer.counts(before);
        total = counts.stream().reduce(Counts.zero(Metric.BLEU), Counts::plus);
    }

    /** Only the sentences that differ are scored. */
    public CorpusChanges with(List<String> after) {
        int[] changed = IntStream.range(0, before.size())
                .filter(i -> !after.get(i).equals(before.get(i)))
                .toArray();
        List<Counts> rescored = scorer == null
                ? List.of()
                : Parallel.map(changed.length, i -> scorer.counts(changed[i], after.get(changed[i])));
        List<SentenceChange> changes = new ArrayList<>();
        Counts now = total;
        for (int i : changed) {
            double gain = 0;
            if (scorer != null) {
                Counts own = rescored.get(changes.size());
                now = now.minus(counts.get(i)).plus(own);
                gain = own.sentenceScore() - counts.get(i).sentenceScore();
            }
            changes.add(new SentenceChange(
                    i + 1, corpus.sources().get(i), corpus.referencesOf(i), before.get(i), after.get(i), gain));
        }
        return new CorpusChanges(
                before.size(),
                changes,
                scorer == null
                        ? Optional.empty()
                        : Optional.of(new CorpusChanges.Bleu(total.corpusScore(), now.corpusScore())));
    }
}
