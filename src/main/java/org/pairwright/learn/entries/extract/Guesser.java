package org.pairwright.learn.entries.extract;

import static org.pairwright.learn.entries.grammar.Tags.NAME;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pairwright.corpus.align.NumberedText;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Language;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.learn.entries.grammar.PhraseGrammar;

/**
 * Guesses the category and lemma of an unknown word from the corpus: from its known words that end alike, from the
 * words that stand beside it, and from whether the lemma occurs. Words are in small letters. Threads may share it.
 */
final class Guesser {
    private static final int LONGEST_ENDING = 5;
    private static final int SHORTEST_STEM = 2;

    /** What a shorter ending says counts as so many words with the longer one. */
    private static final double BACK_OFF = 2;

    /** The likelihoods of a word's guesses add up to 1. */
    record Guess(String category, String lemma, double likelihood) {}

    /** What neighbours can tell apart: a singular from a plural, say, but not one plural ending from another. */
    private record FormClass(String category, boolean isLemma) {}

    /** How a form becomes its lemma. */
    private record Rule(String category, int dropped, String added) {
        String lemmaOf(String word) {
            return word.substring(0, word.length() - dropped) + added;
        }

        FormClass formClass() {
            return new FormClass(category, dropped == 0 && added.isEmpty());
        }
    }

    private final Language language;
    private final NumberedText text;
    private final Map<String, Map<Rule, Integer>> votes = new HashMap<>();
    private final NeighbourEvidence<FormClass> neighbours;
    private final Map<String, List<Guess>> guesses = new ConcurrentHashMap<>();

    Guesser(Language language, NumberedText corpus) {
        this.language = language;
        text = corpus.respelt(Lemmas::lower);
        text.words().all().forEach(word -> rulesOf(word).forEach(rule -> vote(word, rule)));
        neighbours = new NeighbourEvidence<>(
                text,
                word -> language.readings(word).stream().map(Reading::tags).toList(),
                this::classOf);
    }

    /** The likeliest first. */
    List<Guess> guesses(String word) {
        return guesses.computeIfAbsent(word, this::weighed);
    }

    Optional<String> lemma(String word, String category) {
        return guesses(word).stream()
                .filter(guess -> guess.category().equals(category))
                .map(Guess::lemma)
                .findFirst();
    }

    int count(String word) {
        return neighbours.count(text.words().find(word));
    }

    private List<Guess> weighed(String word) {
        int number = text.words().find(word);
        Map<Rule, Double> weights = byEnding(word);
        weights.replaceAll(
                (rule, weight) -> weight * neighbours.odds(number, rule.formClass()) * attestation(word, rule));
        double all = weights.values().stream().mapToDouble(Double::doubleValue).sum();
        return weights.entrySet().stream()
                .map(each -> new Guess(each.getKey().category(), each.getKey().lemmaOf(word), each.getValue() / all))
                .sorted(Comparator.comparingDouble(guess -> -guess.likelihood()))
                .toList();
    }

    /** The more often a form occurs, the stranger it is that its lemma never does; less so for a verb, which has many forms. */
    private double attestation(String word, Rule rule) {
        if (count(rule.lemmaOf(word)) > 0) {
            return 1;
        }
        return Math.pow(1 + count(word), -2)
                * (language.grammar().takesQueue(rule.category()) ? 1 : Math.pow(0.5, count(word)));
    }

    private Map<Rule, Double> byEnding(String word) {
        Map<Rule, Double> shares = new LinkedHashMap<>();
        for (int length = 0; length <= endingOf(word); length++) {
            Map<Rule, Integer> alike = votes.getOrDefault(word.substring(word.length() - length), Map.of());
            double all = BACK_OFF
                    + alike.values().stream().mapToInt(Integer::intValue).sum();
            shares.replaceAll((rule, share) -> share * BACK_OFF / all);
            alike.forEach((rule, count) -> shares.merge(rule, count / all, Double::sum));
        }
        return shares;
    }

    private void vote(String word, Rule rule) {
        int shortest = rule.formClass().isLemma() ? 0 : Math.max(1, rule.dropped());
        for (int length = shortest; length <= endingOf(word); length++) {
            votes.computeIfAbsent(word.substring(word.length() - length), ending -> new LinkedHashMap<>())
                    .merge(rule, 1, Integer::sum);
        }
    }

    private Optional<FormClass> classOf(String word) {
        List<FormClass> classes =
                rulesOf(word).stream().map(Rule::formClass).distinct().toList();
        return classes.size() == 1 ? Optional.of(classes.get(0)) : Optional.empty();
    }

    /** Of the open categories. Names are told by their capital instead. */
    private List<Rule> rulesOf(String word) {
        PhraseGrammar grammar = language.grammar();
        return language.readings(word).stream()
                .filter(reading -> grammar.categories().contains(reading.category())
                        && !grammar.isClosed(reading.category())
                        && !reading.category().equals(NAME))
                .map(reading -> {
                    String lemma = Lemmas.lower(reading.lemma());
                    int stem = Lemmas.commonPrefix(word, lemma);
                    return new Rule(reading.category(), word.length() - stem, lemma.substring(stem));
                })
                .distinct()
                .toList();
    }

    private static int endingOf(String word) {
        return Math.max(0, Math.min(LONGEST_ENDING, word.length() - SHORTEST_STEM));
    }
}
