package org.pairwright.pair.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.score.Counts;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;

/** One translation of a corpus, prepared for comparing others with it. It is immutable. */
public final class Comparison {
    private final Sentences corpus;
    private final List<String> before;
    private final @Nullable Scorer scorer;
    private final List<Counts> counts;

    public Comparison(Sentences corpus, List<String> before) {
        this.corpus = corpus;
        this.before = List.copyOf(before);
        scorer = corpus.hasReferences() ? Scorer.of(Metric.BLEU, corpus.references()) : null;
        counts = scorer == null ? List.of() : scorer.counts(before);
    }

    /** Only the sentences that differ are scored. */
    public CorpusChanges with(List<String> after) {
        List<SentenceChange> changes = new ArrayList<>();
        Counts was = counts.stream().reduce(Counts.zero(Metric.BLEU), Counts::plus);
        Counts now = was;
        for (int i = 0; i < before.size(); i++) {
            if (!after.get(i).equals(before.get(i))) {
                double gain = 0;
                if (scorer != null) {
                    Counts own = scorer.counts(i, after.get(i));
                    now = now.minus(counts.get(i)).plus(own);
                    gain = own.sentenceScore() - counts.get(i).sentenceScore();
                }
                changes.add(new SentenceChange(
                        i + 1, corpus.sources().get(i), corpus.referencesOf(i), before.get(i), after.get(i), gain));
            }
        }
        return new CorpusChanges(
                before.size(),
                changes,
                scorer == null
                        ? Optional.empty()
                        : Optional.of(new CorpusChanges.Bleu(was.corpusScore(), now.corpusScore())));
    }
}
