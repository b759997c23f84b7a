package org.pairwright.learn.hybrid.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.lm.ModelSpelling;
import org.pairwright.corpus.phrase.decode.Decoder;
import org.pairwright.corpus.phrase.decode.Fluency;
import org.pairwright.corpus.phrase.decode.SearchLimits;
import org.pairwright.corpus.read.CorpusReader;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.Weights;
import org.pairwright.learn.hybrid.options.CombinedOptions;
import org.pairwright.learn.hybrid.options.EiseleOptions;
import org.pairwright.learn.hybrid.options.EnrichedOptions;
import org.pairwright.learn.hybrid.options.InterpolatedOptions;
import org.pairwright.learn.hybrid.options.OptionSource;
import org.pairwright.learn.hybrid.options.PairPhrases;
import org.pairwright.learn.hybrid.options.Sentence;
import org.pairwright.learn.hybrid.options.TableOptions;
import org.pairwright.learn.hybrid.options.WeightedTable;
import org.pairwright.learn.hybrid.options.WordClasses;
import org.pairwright.learn.hybrid.rules.RulePair;

/** Trained parts joined to the pair. Given weights, it translates. Threads may share it. */
public final class HybridSystem {
    private static final double FIRST_TABLE_SHARE = 0.85;

    private final Parts parts;
    private final @Nullable RulePair pair;
    private final List<TableOptions> tables;
    private final OptionSource options;
    private final Decoder decoder;

    /** The pair is asked for only if the strategy translates with it. */
    public HybridSystem(Parts parts, Supplier<RulePair> pair) {
        this.parts = parts;
        this.pair = parts.strategy().translatesWithPair() ? pair.get() : null;
        tables = parts.tables().stream().map(TableOptions::new).toList();
        options = this.pair == null ? tables.get(0) : withPair(this.pair);
        decoder = new Decoder(fluencies(), options.features().size(), SearchLimits.DEFAULT);
    }

    public Parts parts() {
        return parts;
    }

    /** The weights that tuning may start from. The last trusts the pair most. */
    public List<Weights> starts() {
        Weights usual = startWeights();
        List<Weights> starts = new ArrayList<>(List.of(usual));
        for (Map<String, Double> changes : options.otherStarts()) {
            Map<String, Double> features = new LinkedHashMap<>(usual.features());
            features.putAll(changes);
            starts.add(new Weights(features, usual.coefficients()));
        }
        return starts;
    }

    private Weights startWeights() {
        Map<String, Double> features = options.features();
        double[] values = decoder.weights(
                features.values().stream().mapToDouble(Double::doubleValue).toArray());
        int others = tables.size() - 1;
        List<Double> coefficients = new ArrayList<>();
        if (others > 0) {
            coefficients.add(parts.witnesses().isEmpty() ? FIRST_TABLE_SHARE : 1.0 / tables.size());
            coefficients.addAll(Collections.nCopies(others, (1 - coefficients.get(0)) / others));
        }
        return named(values, coefficients);
    }

    public Weights named(double[] values, List<Double> coefficients) {
        Map<String, Double> features = new LinkedHashMap<>();
        for (String name : decoder.featureNames(List.copyOf(options.features().keySet()))) {
            features.put(name, values[features.size()]);
        }
        return new Weights(features, coefficients);
    }

    /** Whether the weights are for a system like this one. */
    public boolean takes(Weights weights) {
        Weights start = startWeights();
        return weights.features().keySet().equals(start.features().keySet())
                && weights.features().values().stream().allMatch(weight -> weight != null && Double.isFinite(weight))
                && weights.coefficients().size() == start.coefficients().size()
                && weights.coefficients().stream().allMatch(share -> share > 0);
    }

    public HybridTranslator translator(Weights weights) {
        double[] values = startWeights().features().keySet().stream()
                .mapToDouble(name -> Objects.requireNonNull(weights.features().get(name), name))
                .toArray();
        return new HybridTranslator(
                this,
                tables.size() > 1 ? new InterpolatedOptions(tables, weights.coefficients()) : options,
                decoder,
                values);
    }

    Sentence read(String line) {
        return Sentence.of(CorpusReader.tidy(line), parts.source(), this::isCommonWord);
    }

    private boolean isCommonWord(String word) {
        return !isInTable(word) && (pair == null ? isInTable(word.toLowerCase(Locale.ROOT)) : pair.isCommonWord(word));
    }

    private boolean isInTable(String word) {
        return parts.tables().get(0).phrases().occurs(List.of(word));
    }

    private OptionSource withPair(RulePair rules) {
        PairPhrases phrases = new PairPhrases(rules, parts.target());
        WeightedTable table = parts.tables().get(0);
        Parts.Generalisations general = parts.generalisations();
        if (general != null) {
            LanguageModel words = parts.languageModels().get(0);
            return new CombinedOptions(table, general.stems(), phrases, word -> knows(words, word));
        }
        return parts.strategy() == Strategy.EISELE
                ? new EiseleOptions(table, phrases)
                : new EnrichedOptions(table, phrases, parts.strategy().inTable());
    }

    private List<Fluency> fluencies() {
        List<Fluency> fluencies =
                new ArrayList<>(List.of(Fluency.of(parts.languageModels().get(0))));
        parts.languageModels().stream()
                .skip(1)
                .forEach(model -> fluencies.add(new Fluency(model, word -> model.id(ModelSpelling.in(model, word)))));
        Parts.Generalisations general = parts.generalisations();
        if (general != null && pair != null) {
            LanguageModel model = general.classes();
            WordClasses classes = new WordClasses(pair.targetWords(), word -> knows(model, word));
            fluencies.add(new Fluency(model, word -> model.id(classes.of(word))));
        }
        return fluencies;
    }

    private static boolean knows(LanguageModel model, String word) {
        return model.id(word) != LanguageModel.UNKNOWN;
    }
}
