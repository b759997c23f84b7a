package org.pairwright.learn.hybrid.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.corpus.align.PairAligner;
import org.pairwright.corpus.phrase.decode.Option;
import org.pairwright.corpus.phrase.table.PhraseScores;
import org.pairwright.corpus.phrase.table.Reordering;

/**
 * The strategy of Eisele and others (2008), for which the pair is a black box. The sentence is aligned with its
 * rule-based translation by what the corpus has taught, and the phrases of that make a second table beside the first.
 */
public final class EiseleOptions implements OptionSource {
    private final TableOptions corpus;
    private final PairPhrases pair;
    private final PairAligner aligner;
    private final WordScores wordScores;

    public EiseleOptions(WeightedTable table, PairPhrases pair) {
        this.pair = pair;
        corpus = new TableOptions(table);
        aligner = new PairAligner(table.words());
        wordScores = new WordScores(table, null);
    }

    @Override
    public Map<String, Double> features() {
        return TableOptions.markedFeatures(-0.02);
    }

    @Override
    public List<Option> options(Sentence sentence) {
        PairPhrase whole = pair.whole(sentence, pair.pair().analyse(sentence.line()));
        List<PairPhrase> phrases = SentencePhrases.of(whole, aligner.links(sentence.words(), whole.target()));
        Map<Long, Integer> sourceCounts = new HashMap<>();
        Map<List<String>, Integer> targetCounts = new HashMap<>();
        for (PairPhrase phrase : phrases) {
            sourceCounts.merge(PairPhrases.span(phrase.from(), phrase.to()), 1, Integer::sum);
            targetCounts.merge(phrase.target(), 1, Integer::sum);
        }
        List<Option> options = new ArrayList<>(corpus.options(sentence));
        for (PairPhrase phrase : phrases) {
            double[] lexical = wordScores.of(
                    sentence.words().subList(phrase.from(), phrase.to()), phrase.target(), phrase.links(), 0.05);
            float[] scores = PhraseScores.of(
                    1,
                    sourceCounts.getOrDefault(PairPhrases.span(phrase.from(), phrase.to()), 1),
                    targetCounts.getOrDefault(phrase.target(), 1),
                    lexical[0],
                    lexical[1]);
            float[] features = TableOptions.marked(scores);
            options.add(new Option(phrase.from(), phrase.to(), phrase.target(), features, Reordering.DEFAULT, phrase));
        }
        return Copies.onlyWhereNeeded(options);
    }
}
