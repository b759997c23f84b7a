package org.pairwright.learn.validate;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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
        return of(train, pair -> true, dev);
    }

    /** Chooses by the source text, so that the choice is spread over the corpus and a repeated sentence is in one part. */
    static HeldOut from(ParallelCorpus corpus) {
        double share = Math.min(SHARE, (double) MOST / corpus.size());
        List<SentencePair> dev =
                corpus.pairs().stream().filter(pair -> isHeld(pair, share)).toList();
        return of(corpus, pair -> !isHeld(pair, share), ParallelCorpus.of(dev));
    }

    /** A pair that is repeated is no further evidence, so it is trained on once. */
    private static HeldOut of(ParallelCorpus corpus, Predicate<SentencePair> isTraining, ParallelCorpus dev) {
        Map<SentencePair, Integer> numbers = new LinkedHashMap<>();
        for (int i = 0; i < corpus.size(); i++) {
            if (isTraining.test(corpus.pairs().get(i))) {
                numbers.putIfAbsent(corpus.pairs().get(i), i + 1);
            }
        }
        return new HeldOut(ParallelCorpus.of(List.copyOf(numbers.keySet())), List.copyOf(numbers.values()), dev);
    }

    /** The number from 1 in the training corpus of the pair that has this one in the whole. */
    int placeOf(int number) {
        return Collections.binarySearch(numbers, number) + 1;
    }

    private static boolean isHeld(SentencePair pair, double share) {
        return Math.floorMod(HashCommon.murmurHash3(pair.source().hashCode()), STEPS) < share * STEPS;
    }
}
