package org.pairwright.learn.entries.coding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Guesses the category of words in their dictionary form, by the known words that end as they do. */
final class CategoryGuess {
    /** A category with a smaller share of the words takes no new ones. */
    private static final double LEAST_OPEN_SHARE = 0.03;

    private final Vocabulary vocabulary;
    private final Map<String, Long> sizes = new TreeMap<>();

    CategoryGuess(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        vocabulary
                .bilingual()
                .categories()
                .forEach(category -> sizes.put(
                        category, vocabulary.bilingual().pairs(category).count()));
    }

    /**
     * Goes by both words.
     *
     * @param possible those to choose from; if none, any open one
     * @param isCapitalised whether capitals are the glossary's habit, and so mark no name
     */
    Optional<String> of(String source, String target, Set<String> possible, boolean isCapitalised) {
        boolean isName = !isCapitalised && Stream.of(source, target).allMatch(word -> word.matches("\\p{Lu}\\p{Ll}.*"));
        List<String> choice = possible.isEmpty()
                ? open(isName)
                : possible.stream().filter(sizes::containsKey).toList();
        // Endings say little of a phrase or an acronym.
        boolean isPlain = Stream.of(source, target).allMatch(word -> word.matches("\\p{L}[\\p{Ll}\\p{M}-]*"));
        return best(choice, category -> {
            Vocabulary.Models models = vocabulary.models(category);
            double size = Math.max(1, sizes.getOrDefault(category, 0L));
            return isPlain ? fit(models.source(), source) * fit(models.target(), target) / size : size;
        });
    }

    /** Goes by one. */
    Optional<String> of(Language language, String word) {
        return best(open(false), category -> fit(language.analogy(category), word));
    }

    /** Scores each once, as that takes a vote. */
    private static Optional<String> best(List<String> categories, ToDoubleFunction<String> score) {
        return categories.stream()
                .map(category -> Map.entry(category, score.applyAsDouble(category)))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private List<String> open(boolean forName) {
        long words = sizes.values().stream().mapToLong(Long::longValue).sum();
        List<String> open = sizes.keySet().stream()
                .filter(category -> sizes.getOrDefault(category, 0L) >= LEAST_OPEN_SHARE * words)
                .toList();
        List<String> alike = open.stream()
                .filter(category -> vocabulary.models(category).source().isCapitalised() == forName)
                .toList();
        return alike.isEmpty() ? open : alike;
    }

    private static double fit(Analogy analogy, String lemma) {
        return analogy.guess(Lemmas.lower(lemma), List.of())
                .map(word -> analogy.fit(word, lemma))
                .orElse(0.0);
    }
}
