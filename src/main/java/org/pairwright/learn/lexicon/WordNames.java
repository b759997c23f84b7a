package org.pairwright.learn.lexicon;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.source.Accents;
import org.pairwright.source.InputException;

/** Finds the one word or translation that a person names, as on the command line. */
public record WordNames(ModeLexicon lexicon) {
    /** The one word with this lemma, or else this form. The category may be empty. Throws an {@link InputException} otherwise. */
    public LexiconWord word(String text, String category, boolean isTarget) {
        String lemma = Accents.composed(text.strip());
        String escaped = Escapes.escape(lemma);
        Stream<Reading> listed = Stream.concat(
                        (isTarget ? lexicon.generator : lexicon.sourceWords)
                                .simpleEntriesOf(escaped, ModeLexicon.MOST_ENTRIES).stream(),
                        (isTarget ? lexicon.bilingualBackwards.get() : lexicon.bilingual)
                                .entriesOf(escaped, ModeLexicon.MOST_ENTRIES).stream())
                .map(entry -> Reading.parse(entry.input()));
        List<LexiconWord> all = Stream.concat(
                        Stream.concat(
                                        listed,
                                        isTarget
                                                ? Stream.empty()
                                                : lexicon.sources
                                                        .get()
                                                        .unusedSourceWords()
                                                        .filter(each ->
                                                                each.lemma().equals(lemma)))
                                .map(each -> new LexiconWord(isTarget, each.lemma(), each.category())),
                        lexicon.wordsSpelt(lemma, isTarget).stream())
                .filter(each -> category.isEmpty() || each.category().equals(category))
                .distinct()
                .toList();
        List<LexiconWord> named = all.stream()
                .filter(each -> each.spelling().equals(lemma) || each.lemma().equals(lemma))
                .toList();
        List<LexiconWord> found = named.isEmpty() ? all : named;
        if (found.isEmpty()) {
            throw new InputException(
                    "The " + (isTarget ? "target" : "source") + " language has no word \"" + lemma + "\""
                            + (category.isEmpty() ? "." : " of category " + category + "."),
                    isTarget
                            ? "Look for it with lexicon search."
                            : "Look for it with lexicon search, or add --target.");
        }
        if (found.size() > 1) {
            throw new InputException(
                    "\"" + lemma + "\" may be "
                            + found.stream()
                                    .map(each -> each.lemma() + " (" + each.category() + ")")
                                    .collect(Collectors.joining(" or "))
                            + ".",
                    "Give the lemma, and then its category.");
        }
        return found.get(0);
    }

    /** The word's translation to or from that lemma, or its only one if none is named. Throws an {@link InputException} otherwise. */
    public WordTranslation translation(LexiconWord word, String lemma) {
        String wanted = Accents.composed(lemma.strip());
        List<WordTranslation> all = lexicon.translations(word);
        List<WordTranslation> named = all.stream()
                .filter(each -> {
                    LexiconWord other = each.otherThan(word);
                    return wanted.isEmpty()
                            ? each.isOn()
                            : List.of(other.spelling(), other.lemma(), other.spelling() + "." + other.category())
                                    .contains(wanted);
                })
                .toList();
        if (named.size() != 1) {
            throw new InputException(
                    word.readable()
                            + (named.isEmpty()
                                    ? " has no such translation."
                                    : " has " + named.size() + " translations that may be meant."),
                    all.isEmpty()
                            ? "Add one first."
                            : "Name one of: "
                                    + all.stream()
                                            .map(each -> each.otherThan(word))
                                            .map(other -> other.spelling() + "." + other.category())
                                            .collect(Collectors.joining(", "))
                                    + ".");
        }
        return named.get(0);
    }
}
