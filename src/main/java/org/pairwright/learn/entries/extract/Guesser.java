package org.pairwright.learn.entries.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Language;
import org.pairwright.learn.entries.coding.Lemmas;

/** Guesses the category and lemma of an unknown word from the corpus's known words that end as it does. */
final class Guesser {
    private static final int LONGEST_ENDING = 5;
    private static final int SHORTEST_STEM = 2;
    private static final int LEAST_VOTES = 4;
    private static final double LEAST_SHARE = 0.2;
    /** A lemma that the corpus has as a word counts so many times more. */
    private static final int ATTESTED = 3;

    /** How a form becomes its lemma. */
    private record Rule(String category, int dropped, String added) {
        String lemmaOf(String word) {
            return word.substring(0, word.length() - dropped) + added;
        }
    }

    private final Set<String> words;
    private final Map<String, Map<Rule, Integer>> votes = new HashMap<>();

    Guesser(Language language, List<String> corpusWords) {
        List<String> lower = corpusWords.stream().map(Lemmas::lower).distinct().toList();
        words = Set.copyOf(lower);
        for (String word : lower) {
            language.readings(word).stream()
                    .filter(reading -> language.grammar().categories().contains(reading.category()))
                    .map(reading -> ruleOf(word, reading))
                    .distinct()
                    .forEach(rule -> vote(word, rule));
        }
    }

    /** The likely categories, the likeliest first. */
    List<String> categories(String word) {
        Map<String, Integer> shares = new LinkedHashMap<>();
        for (int length = endingOf(word); length > 0 && sum(shares) < LEAST_VOTES; length--) {
            shares.clear();
            votesFor(word, length).forEach((rule, count) -> shares.merge(rule.category(), count, Integer::sum));
        }
        return shares.entrySet().stream()
                .filter(share -> share.getValue() >= LEAST_SHARE * sum(shares))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The word is in small letters. */
    Optional<String> lemma(String word, String category) {
        Map<String, Integer> lemmas = new LinkedHashMap<>();
        for (int length = endingOf(word); length > 0 && sum(lemmas) < LEAST_VOTES; length--) {
            lemmas.clear();
            votesFor(word, length).forEach((rule, count) -> {
                if (rule.category().equals(category)) {
                    lemmas.merge(rule.lemmaOf(word), count, Integer::sum);
                }
            });
        }
        return lemmas.entrySet().stream()
                .max(Comparator.comparingInt(lemma -> lemma.getValue()
                        * (words.contains(lemma.getKey()) && !lemma.getKey().equals(word) ? ATTESTED : 1)))
                .map(Map.Entry::getKey);
    }

    private Map<Rule, Integer> votesFor(String word, int length) {
        return votes.getOrDefault(word.substring(word.length() - length), Map.of());
    }

    private void vote(String word, Rule rule) {
        for (int length = Math.max(1, rule.dropped()); length <= endingOf(word); length++) {
            votes.computeIfAbsent(word.substring(word.length() - length), ending -> new LinkedHashMap<>())
                    .merge(rule, 1, Integer::sum);
        }
    }

    private static int endingOf(String word) {
        return Math.min(LONGEST_ENDING, word.length() - SHORTEST_STEM);
    }

    private static Rule ruleOf(String word, Reading reading) {
        String lemma = Lemmas.lower(reading.lemma());
        int stem = Lemmas.commonPrefix(word, lemma);
        return new Rule(reading.category(), word.length() - stem, lemma.substring(stem));
    }

    private static int sum(Map<String, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
