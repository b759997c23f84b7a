package org.pairwright.corpus.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BootstrapTest {
    private static final int SIZE = 400;
    private static final Scorer WER = Scorer.of(Metric.WER, Collections.nCopies(SIZE, List.of("right")));

    @Test
    void theIntervalOfACoinIsTheBinomialOne() {
        Bootstrap.Interval interval = Bootstrap.DEFAULT.interval(wrongWhere(i -> i % 2 == 0));
        // 50 ± 1.96 × √(50 × 50 / 400)
        assertThat(interval.low()).isCloseTo(45.1, within(0.6));
        assertThat(interval.high()).isCloseTo(54.9, within(0.6));
    }

    @Test
    void theSeedDecidesTheSamples() {
        List<Counts> system = wrongWhere(i -> i % 3 == 0);
        assertThat(new Bootstrap(20, 1).interval(system))
                .isEqualTo(new Bootstrap(20, 1).interval(system))
                .isNotEqualTo(new Bootstrap(20, 2).interval(system));
    }

    @Test
    void aSmallButSteadyGainIsSignificantAndNoiseIsNot() {
        List<Counts> baseline = wrongWhere(i -> i < 200);
        assertThat(Bootstrap.DEFAULT.pValue(baseline, wrongWhere(i -> i < 188))).isLessThan(0.01);
        assertThat(Bootstrap.DEFAULT.pValue(baseline, wrongWhere(i -> i >= 212)))
                .isGreaterThan(0.1);
        assertThat(Bootstrap.DEFAULT.pValue(baseline, baseline)).isEqualTo(1);
    }

    private static List<Counts> wrongWhere(IntPredicate wrong) {
        return WER.counts(IntStream.range(0, SIZE)
                .mapToObj(i -> wrong.test(i) ? "wrong" : "right")
                .toList());
    }
}
