package org.pairwright.corpus.score;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a metric counted in one sentence or in many. Counts add up, so a corpus score follows from the sentences that
 * changed: {@code total.minus(before).plus(after).corpusScore()}.
 */
public final class Counts {
    private final Metric metric;
    private final long[] values;

    Counts(Metric metric, long[] values) {
        this.metric = metric;
        this.values = values;
    }

    /** The counts of no sentence at all. */
    public static Counts zero(Metric metric) {
        return new Counts(metric, new long[metric.formula().width()]);
    }

    /** The counts whose {@link #values} are these. */
    public static Counts of(Metric metric, List<Long> values) {
        return new Counts(metric, values.stream().mapToLong(Long::longValue).toArray());
    }

    /** For storing them. */
    public List<Long> values() {
        return Arrays.stream(values).boxed().toList();
    }

    public Metric metric() {
        return metric;
    }

    public Counts plus(Counts other) {
        return combined(other, 1);
    }

    public Counts minus(Counts other) {
        return combined(other, -1);
    }

    public double corpusScore() {
        return metric.formula().corpusScore(values);
    }

    /** The score of one sentence. For BLEU it uses the effective order, as sacreBLEU's sentence BLEU does. */
    public double sentenceScore() {
        return metric.formula().sentenceScore(values);
    }

    void addTo(long[] sums, int times) {
        for (int i = 0; i < values.length; i++) {
            sums[i] += times * values[i];
        }
    }

    private Counts combined(Counts other, int sign) {
        if (other.metric != metric) {
            throw new IllegalArgumentException("Cannot combine " + metric + " with " + other.metric);
        }
        long[] sums = values.clone();
        other.addTo(sums, sign);
        return new Counts(metric, sums);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counts counts && metric == counts.metric && Arrays.equals(values, counts.values);
    }

    @Override
    public int hashCode() {
        return 31 * metric.label().hashCode() + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return metric.label() + Arrays.toString(values);
    }
}
