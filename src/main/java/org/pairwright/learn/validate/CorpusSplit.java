package org.pairwright.learn.validate;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.source.Diagnostic;

/**
 * The pairs that entries are learnt from, and those that thresholds are tuned on.
 *
 * @param numbers for each training pair, its number from 1 in the whole corpus
 */
record CorpusSplit(ParallelCorpus train, List<Integer> numbers, ParallelCorpus dev) {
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
        Optional<List<SentencePair>> named = dev.flatMap(tested::dev);
        List<SentencePair> held = named.orElseGet(() -> chosen(tested.others(corpus)));
        List<SentencePair> train = new HeldOut(test, held, warnings)
                .training(corpus, named.isPresent() ? 0 : held.size()).stream()
                        .distinct()
                        .toList();
        Map<SentencePair, Integer> numbers = new HashMap<>();
        for (int i = 0; i < corpus.size(); i++) {
            numbers.putIfAbsent(corpus.get(i), i + 1);
        }
        return new CorpusSplit(
                ParallelCorpus.of(train), train.stream().map(numbers::get).toList(), ParallelCorpus.of(held));
    }

    /** The number from 1 in the training corpus of the pair that has this one in the whole. */
    int placeOf(int number) {
        return Collections.binarySearch(numbers, number) + 1;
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
