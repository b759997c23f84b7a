package org.pairwright.learn.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.edit.SelectionRule.Shape;

/** The paper's rules, which choose whatever was counted most. */
final class CountedRules {
    /** The paper's ways of thinning the rules of contexts. */
    enum Filter implements Predicate<LearntRule> {
        ALL,
        /** Leaves out contexts seen once. */
        FILT1,
        /** Also those with a subordinating conjunction or a full stop, or whose translation has under half the count. */
        FILT2;

        private static final Set<String> NOISY = Set.of("cnjsub", "cnjsub.*", "sent", "sent.*");

        @Override
        public boolean test(LearntRule rule) {
            return switch (this) {
                case ALL -> true;
                case FILT1 -> rule.seen() > 1;
                case FILT2 ->
                    FILT1.test(rule)
                            && 2 * rule.right() >= rule.seen()
                            && rule.context().shapes().stream().map(Shape::tags).noneMatch(NOISY::contains);
            };
        }
    }

    private CountedRules() {}

    /** The translation that is aligned to the word most often. */
    static LearntRule mostAligned(Headword word, List<Example> examples) {
        return mostCounted(word, Context.ANYWHERE, 1, Example.counts(examples));
    }

    /**
     * That default, and for a noun, verb or adjective the rules of the 3-grams and 5-grams that it is the middle of. A
     * longer rule outweighs all the shorter together, so that adding up weights agrees with best coverage.
     */
    static List<LearntRule> ngrams(Headword word, List<Example> examples, Filter filter) {
        List<LearntRule> rules = new ArrayList<>(List.of(mostAligned(word, examples)));
        for (int reach = 1; reach <= 2 && word.isOpenClass(); reach++) {
            for (Map.Entry<Context, List<Example>> seen :
                    byContext(examples, reach).entrySet()) {
                Map<String, Double> counts = Example.counts(seen.getValue());
                LearntRule rule = mostCounted(word, seen.getKey(), 2 * reach, counts);
                if (Collections.frequency(counts.values(), rule.right()) == 1 && filter.test(rule)) {
                    rules.add(rule);
                }
            }
        }
        return rules;
    }

    /** For every ambiguous word, the translation that the target text has most often, wherever it stands. */
    static List<LearntRule> mostFrequent(AlignedCorpus corpus) {
        SortedMap<Headword, List<String>> choices = new TreeMap<>();
        corpus.sources().stream()
                .flatMap(List::stream)
                .filter(Word::isAmbiguous)
                .forEach(word -> choices.putIfAbsent(word.headword(), word.choices()));
        Map<String, Double> frequencies = frequencies(
                corpus, choices.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
        List<LearntRule> rules = new ArrayList<>();
        choices.forEach((word, lemmas) -> {
            Map<String, Double> counts = new LinkedHashMap<>();
            lemmas.forEach(lemma -> counts.put(lemma, frequencies.getOrDefault(lemma, 0.0)));
            rules.add(mostCounted(word, Context.ANYWHERE, 1, counts));
        });
        return rules;
    }

    private static Map<String, Double> frequencies(AlignedCorpus corpus, Set<String> lemmas) {
        Map<String, List<String>> byFirstWord =
                lemmas.stream().collect(Collectors.groupingBy(TargetLanguage::firstWord));
        Map<String, Double> frequencies = new HashMap<>();
        for (int n = 0; n < corpus.size(); n++) {
            List<String> target = corpus.target(n);
            for (int place = 0; place < target.size(); place++) {
                for (String first : corpus.language().lemmas(target.get(place))) {
                    for (String lemma : byFirstWord.getOrDefault(first, List.of())) {
                        if (corpus.language().isAt(lemma, target, place)) {
                            frequencies.merge(lemma, 1.0, Double::sum);
                        }
                    }
                }
            }
        }
        return frequencies;
    }

    private static Map<Context, List<Example>> byContext(List<Example> examples, int reach) {
        String layout = "w".repeat(reach) + "_" + "w".repeat(reach);
        Map<Context, List<Example>> groups = new LinkedHashMap<>();
        for (Example example : examples) {
            List<Shape> shapes = new ArrayList<>();
            int end = Math.min(example.sentence().size() - 1, example.place() + reach);
            for (int at = Math.max(0, example.place() - reach); at <= end; at++) {
                Word word = example.sentence().get(at);
                if (at != example.place() && !word.lemma().isEmpty()) {
                    shapes.add(word.headword().shape());
                }
            }
            if (shapes.size() == 2 * reach) {
                groups.computeIfAbsent(new Context(layout, shapes), none -> new ArrayList<>())
                        .add(example);
            }
        }
        return groups;
    }

    private static LearntRule mostCounted(Headword word, Context context, double weight, Map<String, Double> counts) {
        Map.Entry<String, Double> most = Collections.max(counts.entrySet(), Comparator.comparing(Map.Entry::getValue));
        double seen = counts.values().stream().mapToDouble(count -> count).sum();
        return new LearntRule(word, context, most.getKey(), weight, most.getValue(), seen);
    }
}
