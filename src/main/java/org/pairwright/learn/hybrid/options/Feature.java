package org.pairwright.learn.hybrid.options;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** What the default strategy knows of a phrase, with the weight that tuning starts from. */
enum Feature {
    DIRECT_PROBABILITY(0.058),
    INVERSE_PROBABILITY(0.047),
    DIRECT_LEXICAL_WEIGHT(0.042),
    INVERSE_LEXICAL_WEIGHT(0.028),
    /** One over its count in the corpus. */
    RARITY(-0.035),
    NOT_IN_CORPUS(-0.05),
    IN_DICTIONARY(-0.005),
    /** A rule, or the tagger and the dictionary, give it for these words on their own. */
    FROM_RULE(0.01),
    /** It is a part of the pair's translation of this sentence. */
    IN_TRANSLATION(0.038),
    /** Its number of source words, if it is not. */
    DEPARTING_WORDS(0),
    /** Its words that the pair's translation has in about that place. */
    SHARED_WORDS(0.004),
    SHARED_WORD_PAIRS(0.02),
    /** Its long words that resemble nothing that the pair offers for its source. */
    UNSUPPORTED_WORDS(-0.018),
    /** Long source words of which it has nothing that the pair offers. */
    DROPPED_WORDS(-0.022),
    DROPPED_SHORT_WORDS(-0.01),
    /** Its words that the language model has never seen. */
    UNSEEN_WORDS(-0.03),
    FAILED(-0.055),
    COPIED(0.11),
    /** A number with its commas and points exchanged. */
    SWAPPED_SEPARATORS(0.05);

    private static final int COUNT = values().length;

    private final double startWeight;

    Feature(double startWeight) {
        this.startWeight = startWeight;
    }

    static float[] none() {
        return new float[COUNT];
    }

    static Map<String, Double> startWeights() {
        Map<String, Double> weights = new LinkedHashMap<>();
        for (Feature feature : values()) {
            weights.put(feature.label(), feature.startWeight);
        }
        return weights;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @SuppressWarnings("EnumOrdinal")
    void set(float[] features, double value) {
        features[ordinal()] = (float) value;
    }

    @SuppressWarnings("EnumOrdinal")
    boolean isSet(float[] features) {
        return features[ordinal()] != 0;
    }
}
