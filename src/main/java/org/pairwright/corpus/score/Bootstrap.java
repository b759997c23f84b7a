package org.pairwright.corpus.score;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;

/** Judges scores by drawing the sentences again, with replacement. The same seed always draws the same samples. */
public record Bootstrap(int samples, long seed) {
    public static final Bootstrap DEFAULT = new Bootstrap(1000, 12345);

    /** The range that holds 95% of the resampled scores. */
    public record Interval(double low, double high) {}

    public Bootstrap {
        if (samples < 1) {
            throw new IllegalArgumentException("A bootstrap needs at least one sample");
        }
    }

    public Interval interval(List<Counts> sentences) {
        double[] scores = resampledScores(sentences);
        Arrays.sort(scores);
        int tail = samples / 40;
        return new Interval(scores[tail], scores[samples - 1 - tail]);
    }

    /**
     * The paired bootstrap test: the chance of so large a difference, either way, between two systems that are equally
     * good. It is sacreBLEU's test except that ties count, so identical systems get 1 and not the smallest value.
     */
    public double pValue(List<Counts> baseline, List<Counts> system) {
        if (baseline.size() != system.size()) {
            throw new IllegalArgumentException("A paired test needs the same sentences on both sides");
        }
        double[] baselineScores = resampledScores(baseline);
        double[] systemScores = resampledScores(system);
        double[] differences = new double[samples];
        Arrays.setAll(differences, i -> Math.abs(systemScores[i] - baselineScores[i]));
        double mean = Arrays.stream(differences).average().orElseThrow();
        double observed = Math.abs(score(system, i -> i) - score(baseline, i -> i));
        long asLarge = Arrays.stream(differences)
                .filter(difference -> difference - mean >= observed)
                .count();
        return (asLarge + 1.0) / (samples + 1);
    }

    /** What to add to a score's signature. */
    public String signature() {
        return "bs:" + samples + "|seed:" + seed;
    }

    private double[] resampledScores(List<Counts> sentences) {
        if (sentences.isEmpty()) {
            throw new IllegalArgumentException("A bootstrap needs at least one sentence");
        }
        Random random = new Random(seed);
        double[] scores = new double[samples];
        for (int sample = 0; sample < samples; sample++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            scores[sample] = score(sentences, unused -> random.nextInt(sentences.size()));
        }
        return scores;
    }

    private static double score(List<Counts> sentences, IntUnaryOperator draw) {
        Formula formula = sentences.get(0).metric().formula();
        long[] sums = new long[formula.width()];
        for (int i = 0; i < sentences.size(); i++) {
            sentences.get(draw.applyAsInt(i)).addTo(sums, 1);
        }
        return formula.corpusScore(sums);
    }
}
