package org.pairwright.learn.entries.coding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.edit.WordForm;

/** The words of one language, as the analyser or the generator has them. Threads may share it. */
public final class Morphology {
    /** Room for a verb with all its enclitics. */
    private static final int MOST_FORMS = 50_000;

    /** In forms, of about 200 bytes each. */
    private static final int MOST_REMEMBERED = 500_000;

    private final Map<String, Map<String, List<WordForm>>> listed = new ConcurrentHashMap<>();
    private final AtomicInteger formsListed = new AtomicInteger();
    private final Lexicon analyser;
    private final Lexicon generator;

    public Morphology(Lexicon analyser, Lexicon generator) {
        this.analyser = analyser;
        this.generator = generator;
    }

    /** None if the word is unknown in this category. A lemma's queue is written as in {@code take# place}. */
    public List<WordForm> forms(String lemma, String category) {
        return byQueue(headOf(lemma, category)).getOrDefault(queueOf(Escapes.escape(lemma)), List.of());
    }

    /** A word's own forms, without joined words, which is enough to compare it with others. They are not remembered. */
    List<WordForm> simpleForms(String lemma, String category) {
        return lemma.contains("#")
                ? forms(lemma, category)
                : generator.simpleEntriesOf(headOf(lemma, category), MOST_FORMS).stream()
                        .map(entry -> new WordForm(entry.output(), entry.input()))
                        .toList();
    }

    /** The readings of a word as it is spelt in text. */
    public List<Reading> analyses(String word) {
        return Stream.of(word, "~" + word)
                .flatMap(spelling -> analyser.analyses(Escapes.escape(spelling)).stream())
                .map(Reading::parse)
                .filter(reading -> !reading.tags().isEmpty())
                .toList();
    }

    /** The same, without those that join two words. */
    List<Reading> readings(String word) {
        return analyses(word).stream()
                .filter(reading -> reading.morphemes().size() == 1)
                .toList();
    }

    /** Whether the word comes with the post-generator's mark. */
    boolean isMarked(String word) {
        return !analyser.analyses("~" + Escapes.escape(word)).isEmpty();
    }

    /** The lemma of a known word, which may be inflected or capitalised. */
    Optional<String> lemmaOf(String word, String category) {
        String lower = Lemmas.lower(word);
        List<String> spellings = List.of(word, lower, Lemmas.capitalised(lower));
        return spellings.stream()
                .filter(spelling -> !forms(spelling, category).isEmpty())
                .filter(spelling -> Lemmas.hasCapital(word) || spelling.equals(lower))
                .findFirst()
                .or(() -> Stream.of(lower, word)
                        .flatMap(spelling -> readings(spelling).stream())
                        .filter(reading -> reading.category().equals(category))
                        .map(Reading::lemma)
                        .filter(lemma -> !forms(lemma, category).isEmpty())
                        .findFirst());
    }

    private Map<String, List<WordForm>> byQueue(String head) {
        Map<String, List<WordForm>> forms = listed.get(head);
        if (forms == null) {
            forms = list(head);
            if (formsListed.addAndGet(
                            1 + forms.values().stream().mapToInt(List::size).sum())
                    > MOST_REMEMBERED) {
                listed.clear();
                formsListed.set(0);
            }
            listed.put(head, forms);
        }
        return forms;
    }

    private Map<String, List<WordForm>> list(String head) {
        return generator.entriesOf(head, MOST_FORMS).stream()
                .collect(Collectors.groupingBy(
                        entry -> queueOf(entry.input()),
                        Collectors.mapping(
                                entry -> new WordForm(entry.output(), entry.input()),
                                Collectors.toUnmodifiableList())));
    }

    private static String headOf(String lemma, String category) {
        int hash = lemma.indexOf('#');
        return Lemmas.lexical(hash < 0 ? lemma : lemma.substring(0, hash), List.of(category));
    }

    private static String queueOf(String lexical) {
        int hash = lexical.indexOf('#');
        return hash < 0 ? "" : lexical.substring(hash);
    }
}
