package org.pairwright.corpus.phrase.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pairwright.corpus.lm.KneserNey;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.phrase.table.Reordering;
import org.pairwright.testing.Dice;

class DecoderTest {
    private static final List<LanguageModel> MODELS = List.of(model(4, 1), model(2, 2));
    private static final List<Fluency> FLUENCIES =
            MODELS.stream().map(Fluency::of).toList();

    @Property(tries = 250, seed = "1")
    void findsTheBestTextsOfAnExhaustiveSearch(@ForAll long seed) {
        Dice dice = new Dice(seed);
        int length = dice.below(6);
        int distortion = dice.below(6);
        int models = dice.below(3);
        List<Option> options = options(dice, length);
        double endless = Double.POSITIVE_INFINITY;
        SearchLimits unpruned = new SearchLimits(distortion, Integer.MAX_VALUE, Integer.MAX_VALUE, endless, endless);
        Decoder decoder = new Decoder(FLUENCIES.subList(0, models), 2, unpruned);
        double[] weights = decoder.weights();
        Arrays.setAll(weights, f -> (dice.below(1000) - 200) / 1000.0);
        Map<List<String>, Double> expected =
                new ExhaustiveSearch(length, options, MODELS.subList(0, models), weights, distortion).scores();
        List<Double> ranked =
                expected.values().stream().sorted(Comparator.reverseOrder()).toList();

        for (int wanted : new int[] {1, 30}) {
            List<Translation> found = decoder.translate(decoder.prepare(length, options), weights, wanted);
            assertThat(found.stream().map(Translation::words).toList()).doesNotHaveDuplicates();
            assertThat(found).hasSizeBetween(Math.min(ranked.size(), Math.min(wanted, 3)), wanted);
            for (int k = 0; k < found.size(); k++) {
                assertThat(found.get(k).score())
                        .isCloseTo(ranked.get(k), within(1e-3))
                        .isCloseTo(expected.getOrDefault(found.get(k).words(), Double.NaN), within(1e-3));
            }
        }
    }

    @Property(tries = 60, seed = "1")
    void translatesEveryWordOnceHoweverHardItPrunes(@ForAll long seed) {
        Dice dice = new Dice(seed);
        int length = 1 + dice.below(200);
        SearchLimits limits = new SearchLimits(dice.below(31), 1 + dice.below(2), 1 + dice.below(3), dice.below(3), 0);
        Decoder decoder = new Decoder(FLUENCIES, 2, limits);
        double[] weights = decoder.weights();
        Arrays.setAll(weights, f -> dice.below(3) - 1);
        for (Translation found : decoder.translate(decoder.prepare(length, options(dice, length)), weights, 5)) {
            assertThat(found.options().stream()
                            .flatMapToInt(option -> IntStream.range(option.from(), option.to()))
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(0, length).toArray());
        }
    }

    @Test
    void choosesALongOptionAndGivesBackItsOrigin() {
        List<Option> options = options(new Dice(1), 100);
        options.add(new Option(10, 90, List.of("unheard"), new float[] {0, 0, 1}, Reordering.DEFAULT, "rule 7"));
        Decoder decoder = new Decoder(FLUENCIES, 3, SearchLimits.DEFAULT);
        Translation best = decoder.translate(decoder.prepare(100, options), decoder.weights(0.1, 0.1, 5), 1)
                .get(0);
        assertThat(best.options()).anyMatch(option -> "rule 7".equals(option.origin()));
        assertThat(best.features()[
                        decoder.featureNames(List.of("a", "b", "rule")).indexOf("rule")])
                .isEqualTo(1);
    }

    @Test
    void refusesASentenceThatItCouldNotFinish() {
        Decoder decoder = new Decoder(FLUENCIES, 2, SearchLimits.DEFAULT);
        assertThatThrownBy(() -> decoder.prepare(4, options(new Dice(1), 3))).hasMessageContaining("Word 3");
    }

    private static List<Option> options(Dice dice, int length) {
        List<Option> options = new ArrayList<>();
        for (int from = 0; from < length; from++) {
            for (int to = from + 1; to <= Math.min(length, from + 3); to++) {
                for (int left = dice.below(2) + (to == from + 1 ? 1 : 0); left > 0; left--) {
                    List<String> target = words(dice, dice.oneIn(10) ? 0 : 1 + dice.below(4));
                    options.add(new Option(from, to, target, costs(dice, dice.below(3)), costs(dice, 6), null));
                }
            }
        }
        return options;
    }

    private static float[] costs(Dice dice, int size) {
        float[] costs = new float[size];
        for (int k = 0; k < size; k++) {
            costs[k] = -dice.below(300) / 100f;
        }
        return costs;
    }

    private static List<String> words(Dice dice, int size) {
        return Stream.generate(() -> dice.pick("a", "b", "c", "d")).limit(size).toList();
    }

    private static LanguageModel model(int order, long seed) {
        Dice dice = new Dice(seed);
        return KneserNey.train(Stream.generate(() -> words(dice, 6)).limit(8).toList(), order);
    }
}
