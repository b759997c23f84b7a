package org.pairwright.learn.review;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.pair.effect.Sentences;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.source.Progress;

/**
 * What the accepted candidates do together: the pair as it is, against the pair with all of them taken back.
 *
 * @param isDev whether the sentences are a run's dev set, and not the first of the corpus
 * @param sawDev how many of the accepted may have been learnt from those sentences
 * @param bare the pair without them, which is held so that its stages need not be built again
 * @param changes the best first
 */
public record RunningEffect(
        int accepted,
        boolean isDev,
        int sawDev,
        Snapshot bare,
        TranslatedCorpus without,
        double bleu,
        List<SentenceChange> changes) {
    /** The subject under which the changes are judged. */
    public static final String SUBJECT = "all accepted";

    private static final int MOST_OF_CORPUS = 2_000;

    /** Empty with no corpus. An earlier result saves translating again what an accept does not change. */
    public static Optional<RunningEffect> of(Review review, Optional<RunningEffect> earlier, Progress progress) {
        ParallelCorpus dev = review.store().dev();
        boolean isDev = dev.size() > 0;
        Optional<ParallelCorpus> chosen =
                isDev ? Optional.of(dev) : review.corpus().map(review::read).map(RunningEffect::beginningOf);
        return chosen.map(Sentences::of).map(sentences -> {
            List<Candidate> accepted = review.store().accepted();
            Snapshot bare = review.without(accepted);
            TranslatedCorpus without = earlier.map(RunningEffect::without)
                    .filter(known -> known.sentences().equals(sentences))
                    .map(known -> known.again(bare.pipeline(), progress))
                    .orElseGet(() -> TranslatedCorpus.lean(bare.pipeline(), sentences, progress));
            TranslatedCorpus with = without.again(review.snapshot().pipeline(), progress);
            List<SentenceChange> changes = with.changesSince(without).changes().stream()
                    .sorted(Comparator.comparingDouble(SentenceChange::bleuChange)
                            .reversed())
                    .toList();
            return new RunningEffect(
                    accepted.size(),
                    isDev,
                    isDev ? review.store().acceptedThatSawDev() : 0,
                    bare,
                    without,
                    with.bleu(),
                    changes);
        });
    }

    /** Gives, say, {@code 12 accepted: dev BLEU 18.20 → 18.95 (+0.75)}. */
    public String readable() {
        return String.format(
                        Locale.ROOT, "%,d accepted: %s BLEU %.2f", accepted, isDev ? "dev" : "corpus", without.bleu())
                + (accepted == 0
                        ? ""
                        : String.format(
                                Locale.ROOT, " → %.2f (%s)", bleu, SentenceChange.signed(bleu - without.bleu())))
                + (sawDev == 0 ? "" : ", not held out");
    }

    /** Why a score on the dev set may be too high; empty if the set was held out from all that is accepted. */
    public Optional<String> caveat() {
        return Optional.of(String.format(
                        Locale.ROOT,
                        "%,d of the accepted may have been learnt from the dev sentences, so the gain may be too high.",
                        sawDev))
                .filter(text -> sawDev > 0);
    }

    /** Gives, say, {@code 40 of 1,000 sentences change: 25 better and 5 worse by BLEU}. */
    public String counts() {
        return String.format(
                Locale.ROOT,
                "%,d of %,d sentences change: %,d better and %,d worse by BLEU",
                changes.size(),
                without.sentences().size(),
                changes.stream().filter(SentenceChange::isBetter).count(),
                changes.stream().filter(SentenceChange::isWorse).count());
    }

    private static ParallelCorpus beginningOf(ParallelCorpus corpus) {
        return ParallelCorpus.of(corpus.pairs().stream().limit(MOST_OF_CORPUS).toList());
    }
}
