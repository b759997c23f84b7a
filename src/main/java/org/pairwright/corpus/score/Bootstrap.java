package org.pairwright.corpus.score;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pairwright.source.Progress;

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
        int[] once = new int[system.size()];
        Arrays.fill(once, 1);
        double observed = Math.abs(score(system, once) - score(baseline, once));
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
        SplittableRandom random = new SplittableRandom(seed);
        int[] draws = new int[sentences.size()];
        double[] scores = new double[samples];
        for (int sample = 0; sample < samples; sample++) {
            Progress.stopIfCancelled();
            Arrays.fill(draws, 0);
            for (int i = 0; i < draws.length; i++) {
                draws[random.nextInt(draws.length)]++;
            }
            scores[sample] = score(sentences, draws);
        }
        return scores;
    }

    /** Takes how often each sentence was drawn, so that a large corpus is read in order and not all over memory. */
    private static double score(List<Counts> sentences, int[] draws) {
        Formula formula = sentences.get(0).metric().formula();
        long[] sums = new long[formula.width()];
        for (int i = 0; i < sentences.size(); i++) {
            if (draws[i] > 0) {
                sentences.get(i).addTo(sums, draws[i]);
            }
        }
        return formula.corpusScore(sums);
    }
}
