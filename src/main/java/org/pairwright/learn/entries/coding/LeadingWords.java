package org.pairwright.learn.entries.coding;

import static org.pairwright.learn.entries.grammar.Tags.DETERMINER;
import static org.pairwright.learn.entries.grammar.Tags.NOUN;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.grammar.PhraseGrammar;

/** Finds by a language's own dictionary what a glossary puts before a word: an article, or the marker of an infinitive. */
final class LeadingWords {

    /** Apertium's categories for words such as "to", "att" and "zu". */
    private static final Set<String> MARKERS = Set.of("pr", "part", "cnjsub", "infm");

    /** A phrase's first word, in small letters, and the rest. */
    record Split(String first, String rest) {}

    private final Language language;
    private final int shortestIndefinite;

    /** Takes the lemmas of the language's determiners. */
    LeadingWords(Language language, Stream<String> determiners) {
        this.language = language;
        // "Each" and "another" are tagged as indefinite too, but the article is the shortest.
        shortestIndefinite = determiners
                .filter(lemma -> Lemmas.has(language.morphology().forms(lemma, DETERMINER), "ind"))
                .mapToInt(String::length)
                .min()
                .orElse(0);
    }

    boolean isArticle(String word) {
        return articles(word).findAny().isPresent();
    }

    Optional<Split> article(String text) {
        return split(text).filter(split -> isArticle(split.first()));
    }

    Optional<Split> marker(String text) {
        return split(text).filter(split -> {
            List<String> categories = language.readings(split.first()).stream()
                    .map(Reading::category)
                    .toList();
            return categories.stream().anyMatch(MARKERS::contains)
                    && categories.stream().noneMatch(language.grammar()::takesQueue);
        });
    }

    /** The tag that an article shows of what nouns keep, if it shows just one. */
    Optional<String> gender(String article) {
        PhraseGrammar grammar = language.grammar();
        List<String> genders = articles(article)
                .flatMap(reading -> reading.tags().stream())
                .filter(tag -> grammar.features().stream()
                        .anyMatch(feature -> grammar.keeps(NOUN, feature) && feature.owns(tag)))
                .distinct()
                .toList();
        return genders.size() == 1 && genders.get(0).matches("m|f|nt|ut")
                ? Optional.of(genders.get(0))
                : Optional.empty();
    }

    private Stream<Reading> articles(String word) {
        return language.readings(word).stream()
                .filter(reading -> reading.category().equals(DETERMINER))
                .filter(reading -> reading.tags().contains("def")
                        || (reading.tags().contains("ind") && reading.lemma().length() <= shortestIndefinite));
    }

    /** A phrase that the dictionary has stays whole. */
    private Optional<Split> split(String text) {
        List<Language.Piece> pieces = language.cut(text);
        if (pieces.size() < 2 || !language.readings(text).isEmpty()) {
            return Optional.empty();
        }
        String first = text.substring(0, pieces.get(1).start());
        return first.matches(".*[ '’]")
                ? Optional.of(new Split(Lemmas.lower(first.strip()), text.substring(first.length())))
                : Optional.empty();
    }
}
