package org.pairwright.pair.edit;

import java.util.List;
import org.pairwright.engine.stream.Escapes;

/**
 * A word for the analyser or the generator.
 *
 * @param model the lemma of a word in that dictionary which inflects alike
 */
public record NewWord(String lemma, String model, List<WordForm> forms) {
    public NewWord {
        forms = List.copyOf(forms);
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

    /** The forms without the stem. */
    public List<WordForm> endings() {
        int length = stem().length();
        return forms.stream()
                .map(form -> new WordForm(
                        form.surface().substring(length), form.lexical().substring(length)))
                .toList();
    }
}
