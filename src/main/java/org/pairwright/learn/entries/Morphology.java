package org.pairwright.learn.entries;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.Lexicon;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.edit.WordForm;

/** The words of one language, as the analyser or the generator has them. Threads may share it. */
final class Morphology {
    /** Room for a verb with all its enclitics. */
    private static final int MOST_FORMS = 50_000;

    private final Lexicon analyser;
    private final Lexicon generator;

    Morphology(Lexicon analyser, Lexicon generator) {
        this.analyser = analyser;
        this.generator = generator;
    }

    /** None if the word is unknown in this category. A lemma's queue is written as in {@code take# place}. */
    List<WordForm> forms(String lemma, String category) {
        int hash = lemma.indexOf('#');
        String head = hash < 0 ? lemma : lemma.substring(0, hash);
        String queue = queueOf(Escapes.escape(lemma));
        return generator.entriesOf(Words.lexical(head, List.of(category)), MOST_FORMS).stream()
                .filter(entry -> queueOf(entry.input()).equals(queue))
                .map(entry -> new WordForm(entry.output(), entry.input()))
                .toList();
    }

    /** The readings of a word as it is spelt in text, without those that join two words. */
    List<Reading> readings(String word) {
        return Stream.of(word, "~" + word)
                .flatMap(spelling -> analyser.analyses(Escapes.escape(spelling)).stream())
                .map(Reading::parse)
                .filter(reading ->
                        reading.morphemes().size() == 1 && !reading.tags().isEmpty())
                .toList();
    }

    /** The lemma of a known word, which may be inflected or capitalised. */
    Optional<String> lemmaOf(String word, String category) {
        String lower = Words.lower(word);
        List<String> spellings = List.of(word, lower, Words.capitalised(lower));
        return spellings.stream()
                .filter(spelling -> !forms(spelling, category).isEmpty())
                .filter(spelling -> Words.hasCapital(word) || spelling.equals(lower))
                .findFirst()
                .or(() -> Stream.of(lower, word)
                        .flatMap(spelling -> readings(spelling).stream())
                        .filter(reading -> reading.tags().get(0).equals(category))
                        .map(Reading::lemma)
                        .filter(lemma -> !forms(lemma, category).isEmpty())
                        .findFirst());
    }

    private static String queueOf(String lexical) {
        int hash = lexical.indexOf('#');
        return hash < 0 ? "" : lexical.substring(hash);
    }
}
