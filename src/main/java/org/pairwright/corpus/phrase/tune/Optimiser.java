package org.pairwright.corpus.phrase.tune;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pairwright.source.Parallel;
import org.pairwright.source.Progress;

/**
 * Finds weights for the candidates seen so far. One climb ends on whatever spike of the dev set is near, so it climbs
 * on several resamplings of the sentences and takes the mean.
 */
final class Optimiser {
    private static final int CLIMBS = 8;
    private static final int SWEEPS = 2;
    /** The candidates say little about weights far from those that they were found with. */
    private static final double REACH = 0.06;

    private final List<Candidates> sentences;
    private final double[] start;
    /** A feature that tells no candidates apart keeps its weight. */
    private final int[] free;

    private Optimiser(List<Candidates> sentences, double[] start) {
        this.sentences = sentences;
        this.start = start;
        free = IntStream.range(0, start.length)
                .filter(f -> sentences.stream().anyMatch(sentence -> sentence.varies(f)))
                .toArray();
    }

    static double[] improve(List<Candidates> sentences, double[] start, SplittableRandom random) {
        Optimiser optimiser = new Optimiser(sentences, normalised(start));
        Thread caller = Thread.currentThread();
        List<double[]> tops = Parallel.map(
                random.longs(CLIMBS).boxed().toList(), seed -> optimiser.climb(new SplittableRandom(seed), caller));
        double[] sum = new double[start.length];
        for (double[] top : tops) {
            Arrays.setAll(sum, f -> sum[f] + top[f]);
        }
        return normalised(sum);
    }

    private double[] climb(SplittableRandom random, Thread caller) {
        int[] times = new int[sentences.size()];
        random.ints(times.length, 0, times.length).forEach(s -> times[s]++);
        LineSearch search = new LineSearch(sentences, times, start);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Progress.stopIfCancelled(caller);
            for (int feature : shuffled(random)) {
                double[] axis = new double[start.length];
                axis[feature] = 1;
                search.climb(axis, REACH);
                // Features such as the language model and the number of words can only move together.
                for (int f : free) {
                    axis[f] = random.nextInt(3) == 0 ? random.nextDouble(-1, 1) : 0;
                }
                search.climb(axis, REACH);
            }
        }
        return normalised(search.weights());
    }

    private int[] shuffled(SplittableRandom random) {
        int[] order = new int[free.length];
        for (int k = 0; k < order.length; k++) {
            int other = random.nextInt(k + 1);
            order[k] = order[other];
            order[other] = free[k];
        }
        return order;
    }

    /** Only the ratios of weights matter, so their sizes are made to add up to 1. */
    private static double[] normalised(double[] weights) {
        double size = Arrays.stream(weights).map(Math::abs).sum();
        return Arrays.stream(weights)
                .map(weight -> size == 0 ? 0 : weight / size)
                .toArray();
    }
}
