package org.pairwright.learn.entries.coding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;

/** Guesses how a word inflects, gender included, from the known words of its category that end as it does. */
final class Analogy {
    private static final int VOTERS = 12;

    /** So many are asked that the rarer paradigms are heard too. */
    private static final int VOTERS_FOR_ALTERNATIVES = 60;

    private static final int MOST_LOOKED_AT = 3_000;

    /** Each further letter in common multiplies a vote by this, so that one close word beats a few distant ones. */
    private static final double CLOSENESS = 3;

    /** More letters in common than this are chance, and would let one odd word decide. */
    private static final int LONGEST_ENDING = 5;

    /** So many words, spread over the category, show its common paradigms. */
    private static final int SAMPLE = 80;

    /** A lemma that the dictionary has in another category, as a noun for a verb, is so much likelier than a new one. */
    private static final double KNOWN_LEMMA = 30;

    record Vote(NewWord word, double weight) {}

    private final Morphology language;
    private final String category;

    /** Spelt backwards and sorted, so that words which end alike are neighbours. */
    private final List<String> backwards;

    private final boolean isCapitalised;
    private final Map<String, Optional<Paradigm>> paradigms = new ConcurrentHashMap<>();
    private final Map<String, Paradigm> whole = new ConcurrentHashMap<>();
    private final Map<Paradigm, Paradigm> distinct = new ConcurrentHashMap<>();
    private final Once<Map<Paradigm, Long>> commonParadigms = new Once<>(this::sampledParadigms);

    Analogy(Morphology language, String category, Stream<String> lemmas) {
        this.language = language;
        this.category = category;
        backwards = lemmas.filter(lemma -> !lemma.isEmpty() && !lemma.contains(" "))
                .map(Analogy::reversed)
                .distinct()
                .sorted()
                .toList();
        isCapitalised = 2 * backwards.stream().filter(Lemmas::hasCapital).count() > backwards.size();
    }

    /** Whether the category's lemmas take capitals, as names do, and nouns in some languages. */
    boolean isCapitalised() {
        return isCapitalised;
    }

    /** Follows the words that have the wanted tags in all their forms, if there are any. */
    Optional<NewWord> guess(String lemma, List<String> wanted) {
        return vote(lemma, wanted).or(() -> wanted.isEmpty() ? Optional.empty() : vote(lemma, List.of()));
    }

    Optional<NewWord> vote(String lemma, List<String> wanted) {
        return votes(lemma, wanted, VOTERS).findFirst().map(Vote::word);
    }

    /** Follows one known word, or throws an {@link InputException}. */
    NewWord like(String lemma, String model) {
        Paradigm paradigm = paradigmOf(model)
                .orElseThrow(() -> new InputException(
                        "The dictionary has no \"" + model + "\" of category " + category + ".",
                        "Name a word that it has."));
        if (!paradigm.fits(lemma)) {
            throw new InputException(
                    "\"" + lemma + "\" cannot inflect like \"" + model + "\", whose ending is -"
                            + paradigm.lemmaEnding() + ".",
                    "Name a word that ends as it does.");
        }
        Stream<String> alike = poll(lemma, List.of(), VOTERS).stream()
                .flatMap(vote -> vote.word().alike().stream())
                .filter(other -> paradigmOf(other).equals(Optional.of(paradigm)));
        return new NewWord(
                lemma,
                model,
                formsLike(lemma, List.of(model), paradigm),
                Stream.concat(Stream.of(model), alike).distinct().toList());
    }

    /** Every way in which the word might inflect, the likeliest first. One may come twice. */
    Stream<NewWord> alternatives(String lemma) {
        return Stream.of(VOTERS, VOTERS_FOR_ALTERNATIVES)
                .flatMap(least -> votes(lemma, List.of(), least))
                .map(Vote::word);
    }

    /** The word that an unknown form most likely belongs to, going by the words that end alike and by how common their paradigm is. */
    Optional<NewWord> wordBehind(String surface) {
        Map<Paradigm, Long> common = commonParadigms.get();
        ToDoubleFunction<Vote> weight = vote -> {
            NewWord word = vote.word();
            long uses = paradigmOf(word.model()).map(common::get).orElse(0L);
            return vote.weight()
                    * Math.pow(CLOSENESS, surface.length() - word.lemma().length())
                    * (1 + uses)
                    * (language.analyses(word.lemma()).isEmpty() ? 1 : KNOWN_LEMMA);
        };
        return common.keySet().stream()
                .flatMap(paradigm -> paradigm.lemmasOf(surface))
                .distinct()
                .flatMap(lemma -> poll(lemma, List.of(), VOTERS).stream())
                .filter(vote -> Lemmas.spells(vote.word(), surface))
                .max(Comparator.comparingDouble(weight))
                .map(Vote::word);
    }

    /** How well a word that {@link #wordBehind} gave fits this category, against other categories. */
    double fit(NewWord word, String surface) {
        int shared = Lemmas.commonPrefix(reversed(word.lemma()), reversed(word.model()));
        return backwards.size()
                * Math.pow(CLOSENESS, shared + surface.length() - word.lemma().length());
    }

    /** Asks at least so many of the nearest words, and gives each paradigm that got a vote, the winner first. */
    private List<Vote> poll(String lemma, List<String> wanted, int least) {
        return votes(lemma, wanted, least).toList();
    }

    private Stream<Vote> votes(String lemma, List<String> wanted, int least) {
        String key = reversed(lemma);
        int found = Collections.binarySearch(backwards, key);
        int above = found < 0 ? -found - 1 : found;
        int below = above - 1;
        IdentityHashMap<Paradigm, Double> votes = new IdentityHashMap<>();
        Map<String, Paradigm> voters = new LinkedHashMap<>();
        int lastShared = -1;
        while (above - below <= Math.min(backwards.size(), MOST_LOOKED_AT)) {
            int next = shared(key, below) > shared(key, above) ? below-- : above++;
            int shared = Math.min(shared(key, next), LONGEST_ENDING);
            // Words that are as close as the last voter vote too, so that the alphabet's order decides nothing.
            if (voters.size() >= least && (shared < lastShared || voters.size() >= VOTERS * VOTERS)) {
                break;
            }
            lastShared = shared;
            String model = reversed(backwards.get(next));
            paradigmOf(model)
                    .filter(paradigm ->
                            paradigm.fits(lemma) && paradigm.sharedTags().containsAll(wanted))
                    .ifPresent(paradigm -> {
                        voters.put(model, paradigm);
                        votes.merge(paradigm, Math.pow(CLOSENESS, shared), Double::sum);
                    });
        }
        Map<Paradigm, List<String>> models = new LinkedHashMap<>();
        voters.forEach((model, paradigm) ->
                models.computeIfAbsent(paradigm, first -> new ArrayList<>()).add(model));
        return models.entrySet().stream()
                .sorted(Comparator.comparingDouble(each -> -votes.getOrDefault(each.getKey(), 0.0)))
                .map(each -> new Vote(
                        new NewWord(
                                lemma,
                                each.getValue().get(0),
                                formsLike(lemma, each.getValue(), each.getKey()),
                                each.getValue()),
                        votes.getOrDefault(each.getKey(), 0.0)));
    }

    /** Those of each form in the commonest paradigm. */
    Set<List<String>> usualTags() {
        return commonParadigms.get().entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(best -> Lemmas.tagsOf(List.copyOf(best.getKey().endings())))
                .orElse(Set.of());
    }

    private Map<Paradigm, Long> sampledParadigms() {
        int step = Math.max(1, backwards.size() / SAMPLE);
        return IntStream.iterate(0, i -> i < backwards.size(), i -> i + step)
                .mapToObj(i -> paradigmOf(reversed(backwards.get(i))))
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()));
    }

    /** Words are compared without their joined forms, which come from the nearest model whose ending the lemma has. */
    private List<WordForm> formsLike(String lemma, List<String> models, Paradigm simple) {
        return models.stream()
                .limit(VOTERS)
                .map(model -> whole.computeIfAbsent(model, key -> Paradigm.of(key, language.forms(key, category))))
                .filter(paradigm -> paradigm.fits(lemma))
                .findFirst()
                .orElse(simple)
                .formsOf(lemma);
    }

    private int shared(String key, int index) {
        return index < 0 || index >= backwards.size() ? -1 : Lemmas.commonPrefix(key, backwards.get(index));
    }

    private Optional<Paradigm> paradigmOf(String model) {
        return paradigms.computeIfAbsent(
                model,
                lemma -> Optional.of(language.simpleForms(lemma, category))
                        .filter(forms -> !forms.isEmpty())
                        .map(forms -> distinct.computeIfAbsent(Paradigm.of(lemma, forms), Function.identity())));
    }

    private static String reversed(String word) {
        return new StringBuilder(word).reverse().toString();
    }
}
