package org.pairwright.learn.hybrid.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.align.LexicalWeights;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.phrase.table.PhraseTable;
import org.pairwright.corpus.phrase.text.Orthography;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.options.WeightedTable;

/**
 * All that training makes, but for the weights.
 *
 * @param tables one, or several to interpolate
 * @param witnesses where the first table holds more than the corpus, a table of each ingredient alone. They only say
 *     where a phrase came from.
 * @param languageModels the trained one first
 * @param generalisations for the default strategy
 */
public record Parts(
        Strategy strategy,
        Orthography source,
        Orthography target,
        List<WeightedTable> tables,
        Map<PhraseOrigin, PhraseTable> witnesses,
        List<LanguageModel> languageModels,
        @Nullable Generalisations generalisations) {
    /** What carries over from the corpus to forms that it lacks: links between stems, and the order of word classes. */
    public record Generalisations(LexicalWeights stems, LanguageModel classes) {}

    public Parts {
        tables = List.copyOf(tables);
        witnesses = Map.copyOf(witnesses);
        languageModels = List.copyOf(languageModels);
    }

    PhraseTable corpus() {
        return witnesses.getOrDefault(PhraseOrigin.CORPUS, tables.get(0).phrases());
    }
}
