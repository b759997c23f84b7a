package org.pairwright.corpus.phrase.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pairwright.corpus.lm.LanguageModel;

/** A phrase-based stack decoder. It holds no state, so threads share it, each with a sentence of its own. */
public final class Decoder {
    private static final List<String> OWN_FEATURES = List.of(
            "distortion",
            "words",
            "phrases",
            "monotone-before",
            "swapped-before",
            "apart-before",
            "monotone-after",
            "swapped-after",
            "apart-after");
    private static final double[] OWN_WEIGHTS = {0.04, 0.145, 0.02, 0.04, 0.02, 0.05, 0.04, 0.04, 0.04};
    private static final double FIRST_MODEL_WEIGHT = 0.085;
    private static final double FURTHER_MODEL_WEIGHT = 0.02;

    /** Many paths give the same words, and an n-best list had better stay short than take long. */
    private static final int TRIES_PER_TRANSLATION = 5;

    private final List<Fluency> fluencies;
    private final LanguageModel[] models;
    private final int optionFeatures;
    private final SearchLimits limits;

    public Decoder(List<Fluency> fluencies, int optionFeatures, SearchLimits limits) {
        this.fluencies = List.copyOf(fluencies);
        this.optionFeatures = optionFeatures;
        this.limits = limits;
        models = fluencies.stream().map(Fluency::model).toArray(LanguageModel[]::new);
    }

    /** What each weight is for: the decoder's own features, the language models, and then the options' features. */
    public List<String> featureNames(List<String> optionNames) {
        List<String> names = new ArrayList<>(OWN_FEATURES);
        for (int m = 0; m < models.length; m++) {
            names.add(m == 0 ? "language-model" : "language-model-" + (m + 1));
        }
        names.addAll(optionNames);
        return List.copyOf(names);
    }

    /** Weights to start tuning from, with these for the options' features; missing ones are 0. */
    public double[] weights(double... optionWeights) {
        double[] weights = Arrays.copyOf(OWN_WEIGHTS, width());
        for (int m = 0; m < models.length; m++) {
            weights[Features.MODELS + m] = m == 0 ? FIRST_MODEL_WEIGHT : FURTHER_MODEL_WEIGHT;
        }
        System.arraycopy(optionWeights, 0, weights, Features.MODELS + models.length, optionWeights.length);
        return weights;
    }

    /** Each of the sentence's words needs an option that covers it alone. */
    public Choices prepare(int length, List<Option> options) {
        for (Option option : options) {
            if (option.from() < 0 || option.to() <= option.from() || option.to() > length) {
                throw new IllegalArgumentException("No span runs from " + option.from() + " to " + option.to());
            }
            boolean finite = true;
            for (float feature : option.features()) {
                finite &= Float.isFinite(feature);
            }
            if (!finite || option.features().length > optionFeatures) {
                throw new IllegalArgumentException("Unusable features " + Arrays.toString(option.features()));
            }
        }
        return new Choices(length, options, fluencies);
    }

    /** Up to so many translations that differ in their words, the best first. There is always one. */
    public List<Translation> translate(Choices sentence, double[] weights, int wanted) {
        if (weights.length != width()) {
            throw new IllegalArgumentException(weights.length + " weights for " + width() + " features");
        }
        Search search = new Search(sentence, models, weights, limits, wanted > 1);
        return BestPaths.of(search, sentence.length, wanted, (long) wanted * TRIES_PER_TRANSLATION).stream()
                .map(path -> Features.of(path, sentence.length, models, weights))
                .toList();
    }

    private int width() {
        return Features.MODELS + models.length + optionFeatures;
    }
}
