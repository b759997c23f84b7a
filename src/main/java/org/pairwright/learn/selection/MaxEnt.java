package org.pairwright.learn.selection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pairwright.learn.selection.Word.Headword;

/**
 * Fits the rules of one word by maximum entropy. A translation's score is the sum of the weights of the rules that
 * match, just as in {@code lrx-proc}, so the rules are the model.
 *
 * <p>Weights of contexts are held at 0 or above, and pay both for their size and its square. The first price leaves most
 * of them at 0, which prunes the rules that do not help. They are fitted one at a time, by Newton's method.
 */
final class MaxEnt {
    private static final double PRICE = 0.5;
    /** Shares of less than one example give a context no rule. */
    private static final double LEAST_EVIDENCE = 1;

    static final double LEAST_WEIGHT = 0.1;
    private static final int ROUNDS = 15;
    private static final double LONGEST_STEP = 1;

    private record Clue(double variance, IntArrayList occurrences) {}

    /** A rule in the making, with the occurrences that it matches. */
    private static final class Weight {
        final Context context;
        final int translation;
        final int[] matches;
        final double right;
        final double variance;
        double value;

        Weight(Context context, int translation, int[] matches, double right, double variance) {
            this.context = context;
            this.translation = translation;
            this.matches = matches;
            this.right = right;
            this.variance = variance;
        }
    }

    private final List<String> translations;
    /** By translation and occurrence: the evidence for it, and e to its score, or 0 where it is not on offer. */
    private final double[][] shares;

    private final double[][] odds;
    /** By occurrence, the sums of both. */
    private final double[] evidence;

    private final double[] totalOdds;
    private final Map<Context, Clue> clues = new LinkedHashMap<>();

    private MaxEnt(List<Example> examples) {
        translations = examples.stream()
                .flatMap(example -> example.word().choices().stream())
                .distinct()
                .toList();
        shares = new double[translations.size()][examples.size()];
        odds = new double[translations.size()][examples.size()];
        evidence = new double[examples.size()];
        totalOdds = new double[examples.size()];
        int at = -1;
        for (int i = 0; i < examples.size(); i++) {
            Example example = examples.get(i);
            if (i == 0 || !example.isOfSameWord(examples.get(i - 1))) {
                add(++at, example);
            }
            shares[translations.indexOf(example.translation())][at] += example.share();
            evidence[at] += example.share();
        }
    }

    /** The examples are of one word, with those of one occurrence together. */
    static List<LearntRule> fit(Headword word, List<Example> examples) {
        MaxEnt model = new MaxEnt(examples);
        List<Weight> weights = model.weights();
        model.improve(weights, ROUNDS);
        model.prune(weights);
        model.improve(weights, ROUNDS);
        model.prune(weights);
        return Tidying.tidied(
                weights.stream().flatMap(weight -> model.rules(word, weight)).toList());
    }

    private void add(int at, Example example) {
        example.word().choices().forEach(choice -> odds[translations.indexOf(choice)][at] = 1);
        totalOdds[at] = example.word().choices().size();
        ContextTemplates.of(example.sentence(), example.place())
                .forEach((context, variance) -> clues.computeIfAbsent(
                                context, none -> new Clue(variance, new IntArrayList(2)))
                        .occurrences()
                        .add(at));
    }

    private List<Weight> weights() {
        List<Weight> weights = new ArrayList<>();
        int occurrences = Objects.requireNonNull(clues.get(Context.ANYWHERE))
                .occurrences()
                .size();
        clues.forEach((context, clue) -> {
            int[] matches = clue.occurrences().toIntArray();
            for (int translation = 0; translation < translations.size(); translation++) {
                double right = sum(shares[translation], matches);
                if (context.isAnywhere() || (right >= LEAST_EVIDENCE && matches.length < occurrences)) {
                    weights.add(new Weight(context, translation, matches, right, clue.variance()));
                }
            }
        });
        return weights;
    }

    private void improve(List<Weight> weights, int times) {
        for (int round = 0; round < times; round++) {
            weights.forEach(this::improve);
        }
    }

    private void improve(Weight weight) {
        boolean isDefault = weight.context.isAnywhere();
        double slope = weight.right - weight.value / weight.variance - (isDefault ? 0 : PRICE);
        double curvature = 1 / weight.variance;
        double[] own = odds[weight.translation];
        for (int at : weight.matches) {
            double probability = own[at] / totalOdds[at];
            slope -= evidence[at] * probability;
            curvature += evidence[at] * probability * (1 - probability);
        }
        double step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, slope / curvature));
        move(weight, isDefault ? step : Math.max(step, -weight.value));
    }

    private void prune(List<Weight> weights) {
        weights.stream().filter(MaxEnt::isSlight).forEach(weight -> move(weight, -weight.value));
        weights.removeIf(MaxEnt::isSlight);
    }

    private static boolean isSlight(Weight weight) {
        return !weight.context.isAnywhere() && weight.value < LEAST_WEIGHT;
    }

    private void move(Weight weight, double step) {
        if (step != 0) {
            weight.value += step;
            double growth = Math.expm1(step);
            double[] own = odds[weight.translation];
            for (int at : weight.matches) {
                totalOdds[at] += own[at] * growth;
                own[at] += own[at] * growth;
            }
        }
    }

    private Stream<LearntRule> rules(Headword word, Weight weight) {
        String translation = translations.get(weight.translation);
        double seen = sum(evidence, weight.matches);
        return weight.context.sides().stream()
                .map(side -> new LearntRule(word, side, translation, weight.value, weight.right, seen));
    }

    private static double sum(double[] values, int[] places) {
        double sum = 0;
        for (int at : places) {
            sum += values[at];
        }
        return sum;
    }
}
