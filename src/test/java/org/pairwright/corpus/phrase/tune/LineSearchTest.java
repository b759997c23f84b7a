package org.pairwright.corpus.phrase.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.testing.Dice;

class LineSearchTest {
    private static final double REACH = 2.25;

    /** Small whole numbers make parallel lines and shared crossings common, and keep the floats exact. */
    @Property(tries = 300, seed = "1")
    void reachesTheBestOfAllPointsOnTheLine(@ForAll long seed) {
        Dice dice = new Dice(seed);
        List<Candidates> sentences = new ArrayList<>();
        int[] times = new int[1 + dice.below(5)];
        for (int s = 0; s < times.length; s++) {
            times[s] = dice.below(3);
            References references = new References(List.of(words(dice)));
            sentences.add(new Candidates(2));
            Set<List<Integer>> used = new HashSet<>();
            for (int left = 1 + dice.below(10); left > 0; left--) {
                List<Integer> features = List.of(dice.below(7), dice.below(7));
                if (used.add(features)) {
                    sentences
                            .get(s)
                            .add(new float[] {features.get(0), features.get(1)}, references.counts(words(dice)));
                }
            }
        }
        // Lines cross only at sixtieths, so these points lie one in each stretch.
        double best = IntStream.range(-135, 135)
                .mapToDouble(k -> bleuAt(new double[] {1, (k + 0.5) / 60}, sentences, times))
                .max()
                .orElseThrow();

        LineSearch search = new LineSearch(sentences, times, new double[] {1, 0});
        assertThat(search.climb(new double[] {0, 1}, REACH)).isEqualTo(best);
        double[] reached = search.weights();
        reached[1] += 1e-4;
        assertThat(bleuAt(reached, sentences, times)).isEqualTo(best);
    }

    @Property(tries = 100, seed = "1")
    void countsAsTheScorerDoes(@ForAll long seed) {
        Dice dice = new Dice(seed);
        List<String> shared = List.of("a", "B", "c", "a");
        List<String> translation =
                Stream.concat(words(dice).stream(), shared.stream()).toList();
        List<List<String>> references =
                List.of(Stream.concat(shared.stream(), words(dice).stream()).toList(), words(dice));
        Scorer scorer = Scorer.lowerCased(
                Metric.BLEU,
                List.of(references.stream()
                        .map(words -> String.join(" ", words))
                        .toList()));
        assertThat(References.bleu(new References(references).counts(translation)))
                .isCloseTo(scorer.score(List.of(String.join(" ", translation))).value(), within(1e-9));
    }

    private static double bleuAt(double[] weights, List<Candidates> sentences, int[] times) {
        int[] total = new int[References.COUNTS];
        for (int s = 0; s < times.length; s++) {
            float[] scores = new float[sentences.get(s).size()];
            sentences.get(s).score(weights, scores);
            int best = 0;
            for (int c = 1; c < scores.length; c++) {
                best = scores[c] > scores[best] ? c : best;
            }
            for (int k = 0; k < total.length; k++) {
                total[k] += times[s] * sentences.get(s).counts(best)[k];
            }
        }
        return References.bleu(total);
    }

    private static List<String> words(Dice dice) {
        return Stream.generate(() -> dice.pick("a", "b", "B", "c"))
                .limit(1 + dice.below(10))
                .toList();
    }
}
