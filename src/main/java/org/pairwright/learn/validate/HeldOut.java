package org.pairwright.learn.validate;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;

/**
 * A corpus in two parts.
 *
 * @param numbers for each training pair, its number from 1 in the whole corpus
 */
record HeldOut(ParallelCorpus train, List<Integer> numbers, ParallelCorpus dev) {
    private static final int MOST = 1000;
    private static final double SHARE = 0.1;
    private static final int STEPS = 1 << 20;

    static HeldOut given(ParallelCorpus train, ParallelCorpus dev) {
        return new HeldOut(train, IntStream.rangeClosed(1, train.size()).boxed().toList(), dev);
    }

    /** Chooses by the source text, so that the choice is spread over the corpus and a repeated sentence is in one part. */
    static HeldOut from(ParallelCorpus corpus) {
        double share = Math.min(SHARE, (double) MOST / corpus.size());
        List<SentencePair> pairs = corpus.pairs();
        List<Integer> numbers = IntStream.rangeClosed(1, pairs.size())
                .filter(number -> !isHeld(pairs.get(number - 1), share))
                .boxed()
                .toList();
        return new HeldOut(
                ParallelCorpus.of(
                        numbers.stream().map(number -> pairs.get(number - 1)).toList()),
                numbers,
                ParallelCorpus.of(
                        pairs.stream().filter(pair -> isHeld(pair, share)).toList()));
    }

    /** The number from 1 in the training corpus of the pair that has this one in the whole. */
    int placeOf(int number) {
        return Collections.binarySearch(numbers, number) + 1;
    }

    private static boolean isHeld(SentencePair pair, double share) {
        return Math.floorMod(HashCommon.murmurHash3(pair.source().hashCode()), STEPS) < share * STEPS;
    }
}
