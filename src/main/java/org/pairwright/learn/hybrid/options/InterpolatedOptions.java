package org.pairwright.learn.hybrid.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.corpus.phrase.decode.Option;

/**
 * The strategy of Hu, Wang and Wu (2007): both phrase probabilities and both lexical weights are weighted sums of those
 * of several tables. The other features and the reordering are those of the first table that has the phrase.
 */
public final class InterpolatedOptions implements OptionSource {
    /** The features that are logarithms of probabilities come first. */
    private static final int PROBABILITIES = 4;

    private record Key(int from, int to, List<String> target) {}

    private static final class Mixture {
        final Option first;
        final double[] sums = new double[PROBABILITIES];

        Mixture(Option first) {
            this.first = first;
        }

        Option option() {
            float[] features = first.features().clone();
            for (int k = 0; k < PROBABILITIES; k++) {
                features[k] = (float) Math.log(sums[k]);
            }
            return new Option(first.from(), first.to(), first.target(), features, first.reordering(), first.origin());
        }
    }

    private final List<TableOptions> tables;
    private final List<Double> coefficients;

    /** Takes a coefficient above 0 for each table. */
    public InterpolatedOptions(List<TableOptions> tables, List<Double> coefficients) {
        this.tables = List.copyOf(tables);
        this.coefficients = List.copyOf(coefficients);
    }

    @Override
    public Map<String, Double> features() {
        return TableOptions.baselineFeatures();
    }

    @Override
    public List<Option> options(Sentence sentence) {
        Map<Key, Mixture> mixtures = new LinkedHashMap<>();
        List<Option> options = new ArrayList<>();
        for (int table = 0; table < tables.size(); table++) {
            for (Option option : tables.get(table).options(sentence)) {
                if (option.origin() == null) {
                    options.add(option);
                    continue;
                }
                Mixture mixture = mixtures.computeIfAbsent(
                        new Key(option.from(), option.to(), option.target()), key -> new Mixture(option));
                for (int k = 0; k < PROBABILITIES; k++) {
                    mixture.sums[k] += coefficients.get(table) * Math.exp(option.features()[k]);
                }
            }
        }
        mixtures.values().forEach(mixture -> options.add(mixture.option()));
        return Copies.onlyWhereNeeded(options);
    }
}
