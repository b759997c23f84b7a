package org.pairwright.learn.hybrid.options;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.corpus.phrase.CorpusPhrases;
import org.pairwright.corpus.phrase.decode.Option;

/** One table's phrases and nothing else: the baseline, and every strategy that has done its work in training. */
public final class TableOptions implements OptionSource {
    /** The place of the feature that marks the pair's phrases, after the baseline's. */
    private static final int FROM_PAIR = CorpusPhrases.FEATURES.size();

    private final CorpusPhrases phrases;

    public TableOptions(WeightedTable table) {
        phrases = new CorpusPhrases(table.phrases(), table.words());
    }

    static Map<String, Double> baselineFeatures() {
        Map<String, Double> features = new LinkedHashMap<>();
        CorpusPhrases.FEATURES.forEach(name -> features.put(name, CorpusPhrases.START_WEIGHTS[features.size()]));
        return features;
    }

    static Map<String, Double> markedFeatures(double weight) {
        Map<String, Double> features = baselineFeatures();
        features.put("from-pair", weight);
        return features;
    }

    /** A phrase's scores as the {@link #markedFeatures} of one that the pair gives. */
    static float[] marked(float[] scores) {
        float[] features = Arrays.copyOf(scores, FROM_PAIR + 1);
        features[FROM_PAIR] = 1;
        return features;
    }

    @Override
    public Map<String, Double> features() {
        return baselineFeatures();
    }

    @Override
    public List<Option> options(Sentence sentence) {
        return phrases.options(sentence.words());
    }
}
