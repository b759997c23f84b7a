package org.pairwright.learn.hybrid.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.corpus.phrase.decode.Option;
import org.pairwright.corpus.phrase.table.PhraseEntry;
import org.pairwright.corpus.phrase.table.PhraseScores;
import org.pairwright.corpus.phrase.table.Reordering;
import org.pairwright.learn.hybrid.Strategy;

/**
 * The phrase-table strategies of Sánchez-Cartagena, Sánchez-Martínez and Pérez-Ortiz (2011). Each of the pair's phrases
 * counts as extracted once more, probabilities follow from the counts, and one more feature marks it.
 */
public final class EnrichedOptions implements OptionSource {
    private final WeightedTable table;
    private final TableOptions corpus;
    private final PairPhrases pair;
    private final Strategy.Level level;
    private final WordScores wordScores;

    public EnrichedOptions(WeightedTable table, PairPhrases pair, Strategy.Level level) {
        this.table = table;
        this.pair = pair;
        this.level = level;
        corpus = new TableOptions(table);
        wordScores = new WordScores(table, null);
    }

    @Override
    public Map<String, Double> features() {
        return TableOptions.markedFeatures(0.05);
    }

    @Override
    public List<Option> options(Sentence sentence) {
        Map<Long, Map<List<String>, List<PairPhrase>>> offered = PairPhrases.bySpan(pair.upTo(level, sentence));
        List<Option> options = new ArrayList<>();
        for (Option option : corpus.options(sentence)) {
            if (option.origin() == null || !offered.containsKey(PairPhrases.span(option.from(), option.to()))) {
                options.add(option);
            }
        }
        offered.values().forEach(targets -> addSpan(sentence, targets, options));
        return Copies.onlyWhereNeeded(options);
    }

    private void addSpan(Sentence sentence, Map<List<String>, List<PairPhrase>> targets, List<Option> options) {
        PairPhrase any = targets.values().iterator().next().get(0);
        List<String> source = sentence.words().subList(any.from(), any.to());
        Map<List<String>, PhraseEntry> known = new LinkedHashMap<>();
        table.phrases().lookUp(source).forEach(entry -> known.put(entry.target(), entry));
        int sourceCount = targets.size()
                + known.values().stream()
                        .findFirst()
                        .map(PhraseEntry::sourceCount)
                        .orElse(0);
        targets.forEach((target, phrases) -> {
            PairPhrase phrase = phrases.get(0);
            PhraseEntry entry = known.remove(target);
            double[] lexical = wordScores.of(source, target, phrase.singleLinks(), 1);
            float[] scores = PhraseScores.of(
                    1 + (entry == null ? 0 : entry.count()),
                    sourceCount,
                    1 + (entry == null ? table.phrases().targetCount(target) : entry.targetCount()),
                    lexical[0],
                    lexical[1]);
            float[] features = TableOptions.marked(scores);
            float[] reordering = entry == null ? Reordering.DEFAULT : entry.reordering();
            options.add(new Option(any.from(), any.to(), target, features, reordering, phrase));
        });
        for (PhraseEntry entry : known.values()) {
            float[] scores = PhraseScores.of(
                    entry.count(),
                    sourceCount,
                    entry.targetCount(),
                    table.words().direct(source, entry.target(), entry.links()),
                    table.words().inverse(source, entry.target(), entry.links()));
            options.add(new Option(any.from(), any.to(), entry.target(), scores, entry.reordering(), entry));
        }
    }
}
