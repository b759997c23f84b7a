package org.pairwright.engine.dictionary;

import org.pairwright.engine.stage.ApertiumRelease;

/**
 * The options of {@code lt-proc}.
 *
 * @param caseSensitive capitals match only capitals: {@code -c}
 * @param dictionaryCase readings keep the dictionary's case and do not take the word's: {@code -w}
 * @param mostCompoundJoints how often a compound may be joined: {@code -M}; lttoolbox 3.7 always allows four
 * @param nullFlush {@code -z}
 */
public record LookupOptions(
        LookupMode mode,
        GenerationStyle style,
        boolean caseSensitive,
        boolean dictionaryCase,
        Weights weights,
        CharacterOptions spelling,
        int mostCompoundJoints,
        boolean nullFlush,
        ApertiumRelease release) {

    /** Whether weights are printed ({@code -W}), and how many readings ({@code -N}) and weights ({@code -L}) are kept. */
    public record Weights(boolean shown, int mostReadings, int mostClasses) {
        public static final Weights ALL_HIDDEN = new Weights(false, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    public static LookupOptions of(LookupMode mode) {
        return new LookupOptions(
                mode,
                GenerationStyle.MARKED,
                false,
                false,
                Weights.ALL_HIDDEN,
                CharacterOptions.DEFAULT,
                4,
                false,
                ApertiumRelease.V3_8);
    }
}
