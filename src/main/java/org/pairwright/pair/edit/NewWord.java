package org.pairwright.pair.edit;

import java.util.List;
import java.util.Optional;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;

/**
 * A word for the analyser or the generator.
 *
 * @param model the lemma of a word in that dictionary which inflects alike, or empty
 * @param alike known words whose paradigm gives exactly its forms, the most alike first; none if that is not known
 */
public record NewWord(String lemma, String model, List<WordForm> forms, List<String> alike) {
    public NewWord {
        forms = List.copyOf(forms);
        alike = List.copyOf(alike);
    }

    public NewWord(String lemma, String model, List<WordForm> forms) {
        this(lemma, model, forms, List.of());
    }

    public String category() {
        return Reading.parse(forms.get(0).lexical()).category();
    }

    /** Whether a generator would have one spelling for each of its readings. */
    boolean hasOneSpellingEach() {
        return forms.stream().map(WordForm::lexical).distinct().count() == forms.size();
    }

    /** What the lemma and all its forms begin with, as stream text. */
    public String stem() {
        String stem = Escapes.escape(lemma).replaceFirst("[\\\\#].*", "");
        for (WordForm form : forms) {
            while (!form.surface().startsWith(stem)) {
                stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
            }
        }
        return stem;
    }

    /** What follows the inflecting head in every form, such as a verb's particle; empty if there is no such queue. */
    Optional<WordForm> queue() {
        int hash = lemma.indexOf('#');
        String shared = forms.stream()
                .map(WordForm::surface)
                .reduce(NewWord::commonEnding)
                .orElse("");
        return hash < 0 || !shared.contains(" ")
                ? Optional.empty()
                : Optional.of(
                        new WordForm(shared.substring(shared.indexOf(' ')), Escapes.escape(lemma.substring(hash))));
    }

    /** The head alone. */
    NewWord without(WordForm queue) {
        return new NewWord(
                lemma.substring(0, lemma.indexOf('#')),
                model,
                forms.stream()
                        .map(form -> new WordForm(
                                form.surface()
                                        .substring(
                                                0,
                                                form.surface().length()
                                                        - queue.surface().length()),
                                form.lexical()
                                        .substring(
                                                0,
                                                form.lexical().length()
                                                        - queue.lexical().length())))
                        .toList(),
                alike);
    }

    static String commonEnding(String one, String other) {
        int length = 0;
        while (length < Math.min(one.length(), other.length())
                && one.charAt(one.length() - 1 - length) == other.charAt(other.length() - 1 - length)) {
            length++;
        }
        return one.substring(one.length() - length);
    }

    /** The forms without the stem. */
    public List<WordForm> endings() {
        int length = stem().length();
        return forms.stream()
                .map(form -> new WordForm(
                        form.surface().substring(length), form.lexical().substring(length)))
                .toList();
    }
}
