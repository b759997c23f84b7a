package org.pairwright.learn.entries.coding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Reading;

/** A bilingual dictionary's words by category, as models for new ones. */
final class Bilingual {
    /** Numerals written with paradigms can multiply beyond any use. */
    private static final int MOST_ENTRIES = 2_000_000;

    private static final int MOST_OF_ONE_WORD = 10_000;

    /** The tags of one entry. Those of a word that come after the source tags are copied. */
    record Link(List<String> source, List<String> target) {
        boolean covers(List<String> tags) {
            return tags.size() >= source.size()
                    && tags.subList(0, source.size()).equals(source);
        }

        /** What it makes of tags that it covers. */
        List<String> translated(List<String> tags) {
            return Stream.concat(target.stream(), tags.stream().skip(source.size()))
                    .toList();
        }
    }

    /** Two lemmas and the entries that join them. */
    record WordPair(String source, String target, List<Link> links) {}

    private final Memo<List<WordPair>> translations;
    private final List<Lexicon.Entry> nounMultiwords = new ArrayList<>();
    private final Map<String, List<WordPair>> byCategory = new TreeMap<>();

    Bilingual(Lexicon lexicon) {
        translations = new Memo<>(word -> grouped(lexicon.entriesOf(word, MOST_OF_ONE_WORD).stream()));
        // Multiwords are no models, and dates written with paradigms can be most of a dictionary.
        grouped(lexicon.entries().limit(MOST_ENTRIES).filter(entry -> !isMultiword(entry)))
                .forEach(pair -> byCategory
                        .computeIfAbsent(pair.links().get(0).source().get(0), category -> new ArrayList<>())
                        .add(pair));
    }

    /** Some of the entries whose source is a multiword noun. */
    Stream<WordPair> nounMultiwords() {
        return grouped(nounMultiwords.stream()).stream();
    }

    private boolean isMultiword(Lexicon.Entry entry) {
        boolean isMultiword = entry.input().contains(" ");
        if (isMultiword && entry.input().contains("<n>") && nounMultiwords.size() < MOST_OF_ONE_WORD) {
            nounMultiwords.add(entry);
        }
        return isMultiword;
    }

    Set<String> categories() {
        return byCategory.keySet();
    }

    /** Those whose two sides both have the category. */
    Stream<WordPair> pairs(String category) {
        return byCategory.getOrDefault(category, List.of()).stream()
                .filter(pair ->
                        pair.links().stream().allMatch(link -> link.target().indexOf(category) == 0));
    }

    /** The word's present translations. */
    List<WordPair> translationsOf(String lemma, String category) {
        return translations.get(Lemmas.lexical(lemma, List.of(category)));
    }

    /** The same with those of the word in small letters, which look-up finds too. */
    List<WordPair> translationsFound(String lemma, String category) {
        return Stream.of(lemma, Lemmas.lower(lemma))
                .distinct()
                .flatMap(spelling -> translationsOf(spelling, category).stream())
                .toList();
    }

    static List<WordPair> grouped(Stream<Lexicon.Entry> entries) {
        Map<List<String>, WordPair> pairs = new LinkedHashMap<>();
        entries.forEach(entry -> {
            Reading source = Reading.parse(entry.input());
            Reading target = Reading.parse(entry.output());
            if (!source.tags().isEmpty()) {
                pairs.computeIfAbsent(
                                List.of(source.lemma(), source.tags().get(0), target.lemma()),
                                key -> new WordPair(source.lemma(), target.lemma(), new ArrayList<>()))
                        .links()
                        .add(new Link(source.tags(), target.tags()));
            }
        });
        return List.copyOf(pairs.values());
    }
}
