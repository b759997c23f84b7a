package org.pairwright.learn.entries;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.source.InputException;

/** What a pair's dictionaries suggest to a linguist who adds one word. Threads may share it. */
public final class WordModels {
    /** The nearest words are asked first, and then so many that the rarer paradigms are heard too. */
    private static final int VOTERS = 60;

    private static final int MOST_SUGGESTIONS = 8;

    /** A category with a smaller share of the words is closed, and no unknown word is taken for one of it. */
    private static final double LEAST_OPEN_SHARE = 0.03;

    /** A dictionary form and its category. */
    public record Headword(String lemma, String category) {}

    private final Vocabulary vocabulary;
    private final Lexicon bilingual;
    private final Map<String, Long> sizes = new HashMap<>();

    public WordModels(Lexicon analyser, Lexicon bilingual, Lexicon generator) {
        this.bilingual = bilingual;
        vocabulary = new Vocabulary(analyser, bilingual, generator);
        vocabulary
                .bilingual()
                .categories()
                .forEach(category -> sizes.put(
                        category, vocabulary.bilingual().pairs(category).count()));
    }

    /** The largest first. */
    public List<String> categories() {
        return sizes.keySet().stream()
                .sorted(Comparator.<String, Long>comparing(sizes::get)
                        .reversed()
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** Reads a category as people write it, with any further tags, or throws an {@link InputException}. */
    public List<String> tags(String text) {
        return Categories.read(text, sizes.keySet());
    }

    /** The likeliest dictionary form of a word as it stands in text. */
    public Headword headword(String surface) {
        if (surface.isBlank() || sizes.isEmpty()) {
            return new Headword(surface, categories().stream().findFirst().orElse(""));
        }
        List<Reading> known = vocabulary.source().readings(surface);
        if (!known.isEmpty()) {
            return new Headword(known.get(0).lemma(), known.get(0).category());
        }
        long words = sizes.values().stream().mapToLong(Long::longValue).sum();
        Map<Boolean, List<String>> open = categories().stream()
                .filter(category -> sizes.getOrDefault(category, 0L) >= LEAST_OPEN_SHARE * words)
                .collect(Collectors.partitioningBy(
                        category -> vocabulary.models(category).source().isCapitalised()));
        List<String> names = open.getOrDefault(true, List.of());
        if (Words.hasCapital(surface) && !names.isEmpty()) {
            return new Headword(surface, names.get(0));
        }
        Map<Headword, Double> weights = new LinkedHashMap<>();
        for (String category : open.getOrDefault(false, List.of())) {
            Analogy analogy = vocabulary.models(category).source();
            analogy.wordBehind(Words.lower(surface))
                    .ifPresent(word -> weights.put(new Headword(word.lemma(), category), analogy.fit(word, surface)));
        }
        return weights.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElseGet(() -> new Headword(surface, categories().get(0)));
    }

    /**
     * How the source word may inflect, the likeliest first.
     *
     * @param like a known word that it inflects like, or empty
     * @param seen a form that it is known to have, or empty
     */
    public List<Inflection> ofSource(String word, List<String> tags, String like, String seen) {
        return inflections(
                vocabulary.source(),
                vocabulary.models(tags.get(0)).source(),
                Wording.lemma(word, "source"),
                tags,
                like,
                each -> each.spells(seen));
    }

    /** How the target word may inflect. First come the ways that give what the source word is translated as already. */
    public List<Inflection> ofTarget(String word, List<String> tags, String like, String sourceLemma) {
        List<Bilingual.WordPair> present = vocabulary.bilingual().translationsOf(sourceLemma, tags.get(0));
        return inflections(
                vocabulary.target(),
                vocabulary.models(tags.get(0)).target(),
                Wording.lemma(word, "target"),
                tags,
                like,
                each -> present.stream()
                        .filter(pair -> pair.target().equals(each.word().lemma()))
                        .flatMap(pair -> pair.links().stream())
                        .anyMatch(link -> Words.tagsOf(each.word().forms()).stream()
                                .anyMatch(own -> Collections.indexOfSubList(own, link.target()) == 0)));
    }

    /** The lemmas that the word is translated as now. */
    public List<String> translationsOf(String lemma, String category) {
        return vocabulary.bilingual().translationsOf(lemma, category).stream()
                .map(Bilingual.WordPair::target)
                .distinct()
                .toList();
    }

    /** The bilingual entries that give every form of the word this translation too; none if it has it already. */
    public List<Additions.Translation> entries(NewWord source, NewWord target) {
        String category = Words.categoryOf(source.forms().get(0));
        BilingualEntries entries = new BilingualEntries(
                source.lemma(), target.lemma(), vocabulary.bilingual().translationsOf(source.lemma(), category), true);
        entries.cover(
                Words.tagsOf(source.forms()),
                () -> vocabulary.models(category).links().between(source.forms(), target.forms()));
        return entries.translations();
    }

    /** An entry with more tags hides those with fewer, so these say again what the new entries would hide. */
    public List<Additions.Translation> restated(List<Additions.Translation> added) {
        return added.stream()
                .map(Additions.Translation::source)
                .distinct()
                .filter(source -> bilingual.entriesOf(source, Integer.MAX_VALUE).stream()
                        .noneMatch(entry -> entry.input().equals(source)))
                .flatMap(source -> bilingual.translations(source).stream()
                        .map(target -> new Additions.Translation(source, target)))
                .toList();
    }

    private static List<Inflection> inflections(
            Morphology language,
            Analogy analogy,
            String word,
            List<String> tags,
            String like,
            Predicate<Inflection> isFavoured) {
        String category = tags.get(0);
        List<String> wanted = tags.subList(1, tags.size());
        Optional<String> known = language.lemmaOf(word, category);
        String lemma = known.orElseGet(() -> Wording.cased(word, analogy, false));
        String head = lemma.replaceFirst("#.*", "");
        Stream<Inflection> guesses = IntStream.of(Analogy.VOTERS, VOTERS)
                .boxed()
                .flatMap(voters -> analogy.poll(head, List.of(), voters).stream())
                .map(Analogy.Vote::inflection)
                .sorted(Comparator.<Inflection, Boolean>comparing(
                                each -> !each.fixedTags().containsAll(wanted))
                        .thenComparing(each -> !isFavoured.test(withQueue(each, lemma))));
        List<Inflection> all = new ArrayList<>();
        if (!like.isEmpty()) {
            all.add(withQueue(analogy.like(head, like), lemma));
        }
        known.ifPresent(found -> all.add(new Inflection(
                new NewWord(found, found, Words.narrowed(language.forms(found, category), wanted)), List.of())));
        for (Inflection guess : guesses.map(each -> withQueue(each, lemma)).toList()) {
            Set<WordForm> forms = Set.copyOf(guess.word().forms());
            if (all.size() < MOST_SUGGESTIONS
                    && all.stream()
                            .noneMatch(earlier ->
                                    forms.equals(Set.copyOf(earlier.word().forms())))) {
                all.add(guess);
            }
        }
        if (all.isEmpty()) {
            throw new InputException(
                    "The pair has no word of category " + category + " that \"" + word + "\" could inflect like.",
                    "Check that it is the dictionary form, or name a word that it inflects like.");
        }
        return List.copyOf(all);
    }

    /** In a multiword, what follows {@code #} does not inflect. */
    private static Inflection withQueue(Inflection head, String lemma) {
        String queue = Escapes.escape(lemma.substring(head.word().lemma().length()));
        List<WordForm> forms = head.word().forms().stream()
                .map(form -> new WordForm(form.surface() + queue.replace("#", ""), form.lexical() + queue))
                .toList();
        return new Inflection(new NewWord(lemma, head.word().model(), forms), head.models());
    }
}
