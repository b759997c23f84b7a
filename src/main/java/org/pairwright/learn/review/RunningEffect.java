package org.pairwright.learn.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Progress;

/**
 * What the accepted candidates do together: the pair as it is, against the pair with all of them taken back.
 *
 * @param isDev whether the sentences are a run's dev set, and not the first of the corpus
 * @param changes the best first
 */
public record RunningEffect(
        int accepted,
        ParallelCorpus sentences,
        boolean isDev,
        Translated without,
        double bleu,
        List<SentenceChange> changes) {
    /** The subject under which the changes are judged. */
    public static final String SUBJECT = "all accepted";

    private static final int MOST_OF_CORPUS = 2_000;

    /** The sentences as the mode translates them in one state. */
    public record Translated(String state, List<String> lines, double bleu) {}

    /** Empty with no corpus. An earlier result saves translating again what an accept does not change. */
    public static Optional<RunningEffect> of(Review review, Optional<RunningEffect> earlier, Progress progress) {
        ParallelCorpus dev = review.store().dev();
        Optional<ParallelCorpus> chosen = dev.size() > 0
                ? Optional.of(dev)
                : review.corpus().map(review::read).map(RunningEffect::beginningOf);
        return chosen.map(sentences -> {
            List<Candidate> accepted = review.store().accepted();
            Scorer scorer = Scorer.of(Metric.BLEU, sentences.references());
            Snapshot bare = review.without(accepted);
            String bareState = StateDigest.of(bare);
            Translated without = earlier.filter(known -> known.sentences().equals(sentences))
                    .map(RunningEffect::without)
                    .filter(known -> known.state().equals(bareState))
                    .orElseGet(() -> translate(bare, sentences, scorer, progress));
            Translated with = accepted.isEmpty() ? without : translate(review.snapshot(), sentences, scorer, progress);
            return new RunningEffect(
                    accepted.size(),
                    sentences,
                    dev.size() > 0,
                    without,
                    with.bleu(),
                    changes(sentences, scorer, without, with));
        });
    }

    public double gain() {
        return bleu - without.bleu();
    }

    /** Gives, say, {@code 12 accepted: dev BLEU 18.20 → 18.95 (+0.75)}. */
    public String readable() {
        return String.format(
                        Locale.ROOT, "%,d accepted: %s BLEU %.2f", accepted, isDev ? "dev" : "corpus", without.bleu())
                + (accepted == 0
                        ? ""
                        : String.format(Locale.ROOT, " → %.2f (%s)", bleu, SentenceChange.signed(gain())));
    }

    /** Gives, say, {@code 40 of 1,000 sentences change: 25 better and 5 worse by BLEU}. */
    public String counts() {
        return String.format(
                Locale.ROOT,
                "%,d of %,d sentences change: %,d better and %,d worse by BLEU",
                changes.size(),
                sentences.size(),
                changes.stream().filter(SentenceChange::isBetter).count(),
                changes.stream().filter(SentenceChange::isWorse).count());
    }

    private static ParallelCorpus beginningOf(ParallelCorpus corpus) {
        return ParallelCorpus.of(corpus.pairs().stream().limit(MOST_OF_CORPUS).toList());
    }

    private static Translated translate(Snapshot open, ParallelCorpus sentences, Scorer scorer, Progress progress) {
        List<String> lines = new ArrayList<>();
        progress.inBatches(
                "Measuring what is accepted", sentences.sources(), open.pipeline()::translateLine, lines::addAll);
        return new Translated(StateDigest.of(open), lines, scorer.score(lines).value());
    }

    private static List<SentenceChange> changes(
            ParallelCorpus sentences, Scorer scorer, Translated without, Translated with) {
        return IntStream.range(0, sentences.size())
                .filter(i -> !without.lines().get(i).equals(with.lines().get(i)))
                .mapToObj(i -> new SentenceChange(
                        i + 1,
                        sentences.pairs().get(i).source(),
                        sentences.pairs().get(i).references(),
                        without.lines().get(i),
                        with.lines().get(i),
                        scorer.counts(i, with.lines().get(i)).sentenceScore()
                                - scorer.counts(i, without.lines().get(i)).sentenceScore()))
                .sorted(Comparator.comparingDouble(SentenceChange::bleuChange).reversed())
                .toList();
    }
}
