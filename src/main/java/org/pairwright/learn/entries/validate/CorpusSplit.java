package org.pairwright.learn.entries.validate;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.pair.effect.Sentences;
import org.pairwright.source.Diagnostic;

/**
 * The pairs that entries are learnt from, and those that thresholds are tuned on.
 *
 * @param measured all the pairs that are not held out, repeats included, as Review measures on them
 * @param repeats the indices among those of the pairs that stood before
 */
record CorpusSplit(ParallelCorpus train, Sentences measured, BitSet repeats, ParallelCorpus dev) {
    private static final int MOST = 1000;
    private static final double SHARE = 0.1;
    private static final int STEPS = 1 << 20;

    /** With no dev set, one is held out. A pair that is repeated is no further evidence, so it is trained on once. */
    static CorpusSplit of(
            List<SentencePair> corpus,
            Optional<List<SentencePair>> dev,
            List<SentencePair> test,
            Consumer<Diagnostic> warnings) {
        HeldOut tested = new HeldOut(test, List.of(), warnings);
        List<SentencePair> rest = tested.others(corpus);
        Optional<List<SentencePair>> named =
                dev.flatMap(tested::dev).filter(pairs -> leavesSome(pairs, rest, warnings));
        List<SentencePair> held = named.orElseGet(() -> chosen(rest));
        List<SentencePair> train =
                new HeldOut(test, held, warnings).training(corpus, named.isPresent() ? 0 : held.size());

        Set<SentencePair> distinct = new LinkedHashSet<>();
        BitSet repeats = new BitSet();
        for (int i = 0; i < train.size(); i++) {
            repeats.set(i, !distinct.add(train.get(i)));
        }
        return new CorpusSplit(
                ParallelCorpus.of(List.copyOf(distinct)),
                Sentences.of(ParallelCorpus.of(corpus), distinct::contains),
                repeats,
                ParallelCorpus.of(held));
    }

    private static boolean leavesSome(
            List<SentencePair> dev, List<SentencePair> corpus, Consumer<Diagnostic> warnings) {
        HeldOut held = new HeldOut(List.of(), dev, warnings);
        if (!corpus.isEmpty() && corpus.stream().allMatch(held::has)) {
            warnings.accept(Diagnostic.warning(
                    null,
                    "The dev set has all of the corpus, so it cannot serve. One is held out of the corpus instead.",
                    ""));
            return false;
        }
        return true;
    }

    /** Goes by the source text, so that Review's dev set stays much the same when the corpus is added to or reordered. */
    private static List<SentencePair> chosen(List<SentencePair> corpus) {
        double share = Math.min(SHARE, (double) MOST / corpus.size());
        return corpus.stream()
                .filter(pair ->
                        Math.floorMod(HashCommon.murmurHash3(pair.source().hashCode()), STEPS) < share * STEPS)
                .toList();
    }
}
