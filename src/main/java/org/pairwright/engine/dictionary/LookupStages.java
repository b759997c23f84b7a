package org.pairwright.engine.dictionary;

import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.source.InputException;

/** Makes the stage that does what {@code lt-proc} does with a dictionary and options. */
public final class LookupStages {
    private LookupStages() {}

    /**
     * Making a stage is cheap. It gets faster with use, as it remembers words, so keep it.
     *
     * @throws InputException for a dictionary that lt-proc refuses
     */
    public static Stage create(Dictionary dictionary, LookupOptions options) {
        checkEntries(dictionary);
        return switch (options.mode()) {
            case ANALYSIS, COMPOUND_ANALYSIS -> {
                checkSectionTypes(dictionary);
                yield new Analysis(dictionary, options);
            }
            case BILINGUAL, BILINGUAL_AFTER_SURFACE, BILINGUAL_KEEPING_SURFACE ->
                options.release() == ApertiumRelease.V3_8 && options.mode() != LookupMode.BILINGUAL_KEEPING_SURFACE
                        ? new WordByWord(new BilingualLookup(dictionary, options)::lookUp, options)
                        : new WordByWord(new BilingualLookup39(dictionary, options)::lookUp, options);
            case GENERATION -> new WordByWord(new Generation(dictionary, options)::generate, options);
            case POST_GENERATION, TRANSLITERATION -> new PostGeneration(dictionary, options);
        };
    }

    private static void checkEntries(Dictionary dictionary) {
        Walk start = Walk.start(dictionary);
        if (start.isFinal()) {
            throw new InputException(
                    "The dictionary has an entry whose input side is empty.",
                    "Remove that entry, or restrict it to the other direction.");
        }
        if (start.read(' ', CaseMatching.EXACT).isAlive()) {
            throw new InputException(
                    "The dictionary has an entry that begins with a space.",
                    "Remove the space; it may follow a paradigm with an empty form.");
        }
    }

    private static void checkSectionTypes(Dictionary dictionary) {
        for (String name : dictionary.sectionNames()) {
            if (SectionType.ofSection(name).isEmpty()) {
                throw new InputException(
                        "The section \"" + name + "\" is of a type that analysis does not know.",
                        "Make it standard, inconditional, preblank or postblank.");
            }
        }
    }
}
