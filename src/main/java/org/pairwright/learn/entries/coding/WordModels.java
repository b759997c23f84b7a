package org.pairwright.learn.entries.coding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.source.InputException;

/** What a pair's dictionaries suggest to a linguist who adds one word. Threads may share it. */
public final class WordModels {
    private static final int MOST_SUGGESTIONS = 8;

    /** A category with a smaller share of the words is closed, and no unknown word is taken for one of it. */
    private static final double LEAST_OPEN_SHARE = 0.03;

    /** The translation's own category is so much likelier, though a telling ending of the source can outweigh that. */
    private static final double KNOWN_CATEGORY = 50;

    /** A dictionary form and its category. */
    public record Headword(String lemma, String category) {}

    private final LoadedPair pair;
    private final Vocabulary vocabulary;
    private final Optional<Vocabulary> reverse;
    private final Map<String, Long> sizes = new HashMap<>();

    /** @param reverseBilingual as the other direction reads it, if a mode does */
    public WordModels(LoadedPair pair, Optional<Lexicon> reverseBilingual) {
        this.pair = pair;
        vocabulary = pair.vocabulary();
        reverse = reverseBilingual.map(vocabulary::reversed);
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

    /**
     * Reads an entry as Review does, for a translation that goes beside any others. Throws an {@link InputException} if
     * it is none.
     */
    public EntryProposal understand(String source, String target, String category) {
        return pair.wording().understand(source, target, category, "").unchosen();
    }

    /**
     * The likeliest dictionary form of a word as it stands in text.
     *
     * @param translation in its dictionary form, which speaks for its own category; or empty
     */
    public Headword headword(String surface, String translation) {
        if (surface.isBlank() || sizes.isEmpty()) {
            return new Headword(surface, categories().stream().findFirst().orElse(""));
        }
        List<String> asked = vocabulary.target().readings(translation).stream()
                .filter(reading -> reading.lemma().replace("#", "").equalsIgnoreCase(translation))
                .map(Reading::category)
                .toList();
        List<Reading> known = vocabulary.source().readings(surface);
        if (!known.isEmpty()) {
            Reading reading = known.stream()
                    .filter(each -> asked.contains(each.category()))
                    .findFirst()
                    .orElse(known.get(0));
            return new Headword(reading.lemma(), reading.category());
        }
        if (surface.strip().contains(" ")) {
            return new Headword(
                    surface,
                    pair.wording()
                            .categoryOfPhrase(surface.strip())
                            .orElse(categories().get(0)));
        }
        long words = sizes.values().stream().mapToLong(Long::longValue).sum();
        Map<Boolean, List<String>> open = categories().stream()
                .filter(category -> sizes.getOrDefault(category, 0L) >= LEAST_OPEN_SHARE * words)
                .collect(Collectors.partitioningBy(
                        category -> vocabulary.models(category).source().isCapitalised()));
        List<String> names = open.getOrDefault(true, List.of());
        if (Lemmas.hasCapital(surface)
                && !names.isEmpty()
                && (translation.isEmpty() || Lemmas.hasCapital(translation))) {
            return new Headword(surface, names.get(0));
        }
        Map<Headword, Double> weights = new LinkedHashMap<>();
        for (String category : open.getOrDefault(false, List.of())) {
            Analogy analogy = vocabulary.models(category).source();
            analogy.wordBehind(Lemmas.lower(surface))
                    .ifPresent(word -> weights.put(
                            new Headword(word.lemma(), category),
                            analogy.fit(word, surface)
                                    * (asked.isEmpty()
                                            ? fitOf(translation, category)
                                            : asked.contains(category) ? KNOWN_CATEGORY : 1)));
        }
        return weights.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElseGet(() -> new Headword(surface, categories().get(0)));
    }

    /**
     * How the source word may inflect. First comes the way that is asked for, or else the one that Review would take.
     *
     * @param like a known word that it inflects like, or empty
     * @param seen a form that it is known to have, or empty
     */
    public List<Inflection> ofSource(EntryProposal entry, String like, String seen) {
        List<Inflection> all = inflections(
                model -> pair.words().source(entry, model),
                like,
                pair.source().models(entry.source(), entry.category()));
        if (like.isEmpty() && all.get(0).isNew() && !seen.isEmpty()) {
            all.sort(Comparator.comparing(each -> !Lemmas.spells(each.word(), seen)));
        }
        return all.subList(0, Math.min(MOST_SUGGESTIONS, all.size()));
    }

    /** The same for the target word. */
    public List<Inflection> ofTarget(EntryProposal entry, Inflection source, String like) {
        List<Inflection> all = inflections(
                model -> pair.words().target(entry, source, model),
                like,
                pair.target().models(entry.target(), entry.category()));
        return all.subList(0, Math.min(MOST_SUGGESTIONS, all.size()));
    }

    /** With no mark, as it is the linguist's own. */
    public CodedEntry code(EntryProposal entry, Inflection source, Inflection target) {
        return new CodedEntry(vocabulary, entry, source, target, "", true);
    }

    /** The lemmas that the other direction translates a target word as now. */
    public List<String> translationsBack(NewWord target) {
        return reverse.stream()
                .flatMap(back -> back.bilingual().translationsOf(target.lemma(), target.category()).stream())
                .map(Bilingual.WordPair::target)
                .distinct()
                .toList();
    }

    /** The bilingual entries that the other direction lacks, with this direction's source word as their source. */
    public List<Additions.Translation> entriesBack(CodedEntry entry) {
        EntryProposal turned = new EntryProposal(
                        entry.target().lemma(),
                        entry.source().lemma(),
                        entry.target().category(),
                        "")
                .unchosen();
        return reverse.stream()
                .map(back -> new CodedEntry(
                        back,
                        turned,
                        new Inflection(entry.target(), false, false),
                        new Inflection(entry.source(), false, false),
                        "",
                        true))
                .flatMap(back -> back.additions().translations().stream())
                .map(each -> new Additions.Translation(/* source= */ each.target(), /* target= */ each.source()))
                .toList();
    }

    /** An unknown translation's ending says less than the source's, which may show an inflection too. */
    private double fitOf(String translation, String category) {
        Analogy analogy = vocabulary.models(category).target();
        return translation.isEmpty() || translation.contains(" ")
                ? 1
                : analogy.vote(translation, List.of())
                        .map(word -> Math.sqrt(analogy.fit(word, translation)))
                        .orElse(1.0);
    }

    /** The first must succeed. Of two with the same forms, the word that names a paradigm is kept. */
    private static List<Inflection> inflections(
            Function<String, Inflection> following, String like, Stream<String> models) {
        Map<Set<WordForm>, Inflection> byForms = new LinkedHashMap<>();
        for (String model :
                Stream.concat(Stream.of(like, ""), models).distinct().toList()) {
            try {
                Inflection next = following.apply(model);
                byForms.merge(
                        Set.copyOf(next.word().forms()),
                        next,
                        (first, later) -> first.word().alike().isEmpty()
                                        && !later.word().alike().isEmpty()
                                        && !first.word()
                                                .model()
                                                .equals(first.word().lemma())
                                ? new Inflection(later.word(), first.isNew(), first.isOneForm(), first.isFunctionWord())
                                : first);
            } catch (InputException unfit) {
                if (byForms.isEmpty()) {
                    throw unfit;
                }
            }
        }
        return new ArrayList<>(byForms.values());
    }
}
