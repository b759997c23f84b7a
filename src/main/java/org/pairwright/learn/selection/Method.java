package org.pairwright.learn.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.pairwright.learn.selection.CountedRules.Filter;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** A way of choosing translations. All but the last two are the paper's, under its names. */
public enum Method {
    /** The translation that the target text has most often. */
    FREQ,
    /** The pair's own rules, and otherwise the dictionary's first translation. */
    LING,
    /** The translation that is aligned to the word most often. */
    ALIG,
    /** The translation of the sentence that a target language model likes best. */
    TLM,
    ALL,
    FILT1,
    FILT2,
    /** As {@link #MAXENT}, with a target language model in place of a parallel corpus. */
    MONO,
    /** The default: contexts weighted by maximum entropy. */
    MAXENT;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Throws an {@link InputException} unless the method makes rules from a parallel corpus. */
    public void requireParallel() {
        if (this == LING || this == TLM || this == MONO) {
            throw notParallel();
        }
    }

    List<LearntRule> rules(AlignedCorpus corpus, List<Example> examples, Progress progress) {
        return switch (this) {
            case FREQ -> CountedRules.mostFrequent(corpus);
            case ALIG -> byWord(examples, progress, (word, own) -> List.of(CountedRules.mostAligned(word, own)));
            case ALL, FILT1, FILT2 ->
                byWord(examples, progress, (word, own) -> CountedRules.ngrams(word, own, Filter.valueOf(name())));
            case MAXENT -> byWord(examples, progress, MaxEnt::fit);
            case LING, TLM, MONO -> throw notParallel();
        };
    }

    static List<LearntRule> byWord(
            List<Example> examples, Progress progress, BiFunction<Headword, List<Example>, List<LearntRule>> learner) {
        List<LearntRule> rules = new ArrayList<>();
        progress.inBatches(
                "Weighing contexts",
                List.copyOf(Example.byHeadword(examples).entrySet()),
                word -> learner.apply(word.getKey(), word.getValue()),
                batch -> batch.forEach(rules::addAll));
        return rules;
    }

    private InputException notParallel() {
        return new InputException(
                "The method " + label() + " learns no rules from a parallel corpus.",
                "Choose maxent, all, filt1, filt2, alig or freq.");
    }
}
