package org.pairwright.learn.selection;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.pairwright.source.Progress;

/**
 * Makes examples with no parallel corpus. Each ambiguous word is translated every way among its neighbours, and a target
 * language model divides the evidence among the translations.
 *
 * <p>Alone, the model favours a translation that is common because other words also have it. So each is discounted by
 * the chance that it stands for this word rather than for those, which is estimated by expectation maximisation.
 */
final class Monolingual {
    /** A 5-gram model sees no further. */
    private static final int REACH = FluencyScorer.ORDER - 1;

    private static final int ROUNDS = 4;
    /** For the pair's present choice, to base 10. Chosen on held-out text, where 0 and 0.4 were both worse. */
    private static final double HEAD_START = 0.2;

    /** An ambiguous word in the text, with the odds of each choice by the language model. */
    private record Occurrence(List<Word> sentence, int place, DoubleList odds) {
        Word word() {
            return sentence.get(place);
        }
    }

    private Monolingual() {}

    static List<LearntRule> rules(CutMode mode, FluencyScorer fluency, List<List<Word>> text, Progress progress) {
        return Method.byWord(examples(mode, fluency, text, progress), progress, MaxEnt::fit);
    }

    static List<Example> examples(CutMode mode, FluencyScorer fluency, List<List<Word>> text, Progress progress) {
        List<Occurrence> occurrences = new ArrayList<>();
        progress.inBatches(
                "Trying each translation",
                text,
                sentence -> occurrences(mode, fluency, sentence),
                batch -> batch.forEach(occurrences::addAll));
        // The shares would otherwise be no more than the head start and the lengths of the translations.
        if (occurrences.stream().noneMatch(each -> fluency.knowsAChoice(each.word()))) {
            return List.of();
        }
        Map<String, Double> certain = new HashMap<>();
        text.stream()
                .flatMap(List::stream)
                .filter(word -> word.choices().size() == 1)
                .forEach(word -> certain.merge(word.firstChoice(), 1.0, Double::sum));
        List<Example> examples = shared(occurrences, (word, translation) -> 1);
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, Double> ofAnyWord = new HashMap<>(certain);
            Map<List<String>, Double> ofThisWord = new HashMap<>();
            for (Example example : examples) {
                ofAnyWord.merge(example.translation(), example.share(), Double::sum);
                ofThisWord.merge(List.of(example.word().lemma(), example.translation()), example.share(), Double::sum);
            }
            examples = shared(
                    occurrences,
                    (word, translation) -> (ofThisWord.getOrDefault(List.of(word.lemma(), translation), 0.0) + 0.5)
                            / (ofAnyWord.getOrDefault(translation, 0.0) + 1));
        }
        return examples;
    }

    private static List<Occurrence> occurrences(CutMode mode, FluencyScorer fluency, List<Word> sentence) {
        List<Occurrence> found = new ArrayList<>();
        List<Word> today = mode.select(mode.selection(), sentence);
        for (int place = 0; place < sentence.size(); place++) {
            if (sentence.get(place).isAmbiguous()) {
                int from = Math.max(0, place - REACH);
                int to = Math.min(sentence.size(), place + REACH + 1);
                double[] scores =
                        fluency.variants(sentence.subList(from, to), today.subList(from, to), place - from).stream()
                                .mapToDouble(fluency::score)
                                .toArray();
                scores[sentence.get(place).choices().indexOf(today.get(place).firstChoice())] += HEAD_START;
                double best = Arrays.stream(scores).max().orElseThrow();
                Arrays.setAll(scores, choice -> Math.pow(10, scores[choice] - best));
                found.add(new Occurrence(sentence, place, DoubleList.of(scores)));
            }
        }
        return found;
    }

    private static List<Example> shared(List<Occurrence> occurrences, ToDoubleBiFunction<Word, String> discount) {
        List<Example> examples = new ArrayList<>();
        for (Occurrence occurrence : occurrences) {
            List<String> choices = occurrence.word().choices();
            double[] odds = new double[choices.size()];
            Arrays.setAll(
                    odds,
                    i -> occurrence.odds.getDouble(i) * discount.applyAsDouble(occurrence.word(), choices.get(i)));
            double total = Arrays.stream(odds).sum();
            for (int i = 0; i < odds.length; i++) {
                examples.add(new Example(occurrence.sentence, occurrence.place, choices.get(i), odds[i] / total));
            }
        }
        return examples;
    }
}
