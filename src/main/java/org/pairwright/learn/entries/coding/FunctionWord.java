package org.pairwright.learn.entries.coding;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Bilingual.Link;
import org.pairwright.learn.entries.coding.Bilingual.WordPair;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;

/**
 * Pronouns, auxiliaries and the like are too few and too odd for analogy, and transfer rules expect their tags. So a
 * new translation takes the place of a present one.
 */
final class FunctionWord {
    private FunctionWord() {}

    /** The present entries' tags, as far as the new target has such forms. */
    static List<Link> links(List<WordPair> present, Set<List<String>> targetForms) {
        return present.stream()
                .flatMap(pair -> pair.links().stream())
                .filter(link -> targetForms.stream().anyMatch(form -> begins(form, link.target())))
                .toList();
    }

    /**
     * A word of another category with the tags of the present translation: a verb as a modal, say, or a word with one
     * spelling in place of all its forms.
     */
    static Optional<NewWord> inPlaceOf(WordPair present, String lemma, Language language) {
        String category = present.links().get(0).target().stream().findFirst().orElse("");
        List<WordForm> replaced = language.morphology().forms(present.target(), category);
        String own = language.readings(lemma).stream()
                .map(Reading::category)
                .filter(language.grammar()::takesQueue)
                .findFirst()
                .orElse("");
        List<WordForm> verb = language.grammar().isClosed(category) || own.isEmpty()
                ? List.of()
                : language.morphology().forms(lemma, own);
        List<WordForm> forms = verb.isEmpty()
                ? Lemmas.tagsOf(replaced).stream()
                        .map(tags -> new WordForm(Escapes.escape(lemma), Lemmas.lexical(lemma, tags)))
                        .toList()
                : verb.stream()
                        .map(form -> new WordForm(
                                form.surface(), form.lexical().replace("<" + own + ">", "<" + category + ">")))
                        .toList();
        return forms.isEmpty() ? Optional.empty() : Optional.of(new NewWord(lemma, present.target(), forms));
    }

    /** A tag in capitals, such as {@code GD}, is for transfer to fill in. */
    private static boolean begins(List<String> form, List<String> tags) {
        return !tags.isEmpty()
                && form.size() >= tags.size()
                && IntStream.range(0, tags.size())
                        .allMatch(i -> tags.get(i).equals(form.get(i)) || Lemmas.isAllCapitals(tags.get(i)));
    }
}
