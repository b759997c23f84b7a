package org.pairwright.learn.review;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.Sampling;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.pair.effect.TrialResult;
import org.pairwright.source.InputException;

/**
 * A quick way to try a candidate on a translated corpus.
 *
 * @param pipeline the corpus's, with the candidate; it is not asked for if there are no sentences
 * @param sentences all that it might change
 * @param today what the pair says without it; empty if nothing
 * @param written anything whose text changes when what accepting would write does
 * @param isExact whether the pipeline does all that accepting would
 * @param obstacle why it cannot be tried; empty if it can
 */
public record Trial(
        Supplier<Pipeline> pipeline, BitSet sentences, String today, Object written, boolean isExact, String obstacle) {
    /** A larger footprint is reached by most edits, and is not worth storing. */
    private static final int MOST_WORDS = 300;

    public static Trial blocked(TranslatedCorpus corpus, String today, String obstacle) {
        return new Trial(corpus::pipeline, new BitSet(), today, "", true, obstacle);
    }

    public static Trial blocked(TranslatedCorpus corpus, InputException refusal) {
        return blocked(corpus, "", refusal.diagnostics().get(0).message());
    }

    public Measurement measure(TranslatedCorpus corpus, Sampling sampling, String state) {
        try {
            TrialResult result =
                    sentences.isEmpty() ? TrialResult.NOTHING : corpus.trying(pipeline.get(), sentences, sampling);
            return measurement(
                    result,
                    corpus,
                    state,
                    isExact && result.footprint().scale() == 1 ? Accuracy.EXACT : Accuracy.ESTIMATE);
        } catch (InputException e) {
            return blocked(corpus, e).measure(corpus, sampling, state);
        }
    }

    /** Tries the pair as accepting would leave it, on every sentence. */
    Measurement measureAsWritten(Supplier<Snapshot> accepted, TranslatedCorpus corpus, String state) {
        BitSet all = new BitSet();
        all.set(0, corpus.sentences().size());
        try {
            TrialResult result = obstacle.isEmpty()
                    ? corpus.trying(accepted.get().pipeline(), all, Sampling.ALL)
                    : TrialResult.NOTHING;
            return measurement(result, corpus, state, Accuracy.AS_WRITTEN);
        } catch (InputException e) {
            return blocked(corpus, e).measureAsWritten(accepted, corpus, state);
        }
    }

    /** For a candidate that does more than this tries. */
    Trial inexact() {
        return new Trial(pipeline, sentences, today, written, false, obstacle);
    }

    /** The same in two states if the same is written, and tried on the same sentences. */
    String digest() {
        return StateDigest.ofTexts(List.of(written.toString(), today, obstacle, sentences.toString()));
    }

    private Measurement measurement(TrialResult result, TranslatedCorpus corpus, String state, Accuracy accuracy) {
        List<SentenceChange> changes = result.changes();
        Effect effect = new Effect(
                state,
                today,
                result.occurrences(),
                result.tried(),
                changes.size(),
                (int) changes.stream().filter(SentenceChange::isBetter).count(),
                (int) changes.stream().filter(SentenceChange::isWorse).count(),
                result.newMarks(),
                corpus.gain(result.footprint()),
                obstacle,
                accuracy);
        return new Measurement(
                effect,
                changes,
                digest(),
                Optional.of(result.footprint()).filter(found -> found.words().size() <= MOST_WORDS));
    }
}
