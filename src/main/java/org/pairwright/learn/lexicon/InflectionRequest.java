package org.pairwright.learn.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.source.Accents;
import org.pairwright.source.InputException;

/**
 * How a word should inflect. What is empty stays as it is.
 *
 * @param like a known word that it inflects like
 * @param spellings by a form's tags, or the last of them, how to spell it instead. An empty spelling drops the form
 */
public record InflectionRequest(String gender, String like, Map<String, String> spellings) {
    public InflectionRequest {
        like = Accents.composed(like.strip());
        spellings = Map.copyOf(spellings);
    }

    /** Throws an {@link InputException} for tags that name no one form, or for what is no spelling. */
    NewWord respelt(NewWord word, boolean isTarget) {
        List<WordForm> forms = new ArrayList<>(word.forms());
        new TreeMap<>(spellings).forEach((tags, text) -> {
            String key = named(word, tags);
            WordForm old = forms.stream()
                    .filter(form -> FormRow.tagsOf(form).equals(key))
                    .findFirst()
                    .orElseThrow(() -> new InputException("The form " + key + " is given twice.", "Give it once."));
            List<String> others = Stream.of(Accents.composed(text).split("\\|", -1))
                    .map(String::strip)
                    .filter(each -> !each.isEmpty())
                    .distinct()
                    .toList();
            if (others.stream().anyMatch(each -> !each.matches("[^\\p{Cc}#+~<>]+"))
                    || (isTarget && others.size() > 1)) {
                throw new InputException(
                        "\"" + text + "\" is not a spelling.",
                        isTarget
                                ? "Give the form as it stands in text, and only one."
                                : "Give the form as it stands in text.");
            }
            int place = forms.indexOf(old);
            forms.removeIf(form -> form.lexical().equals(old.lexical()));
            forms.addAll(
                    place,
                    others.stream()
                            .map(each -> new WordForm(
                                    (old.surface().startsWith("~") ? "~" : "") + Escapes.escape(each), old.lexical()))
                            .toList());
        });
        if (forms.isEmpty()) {
            throw new InputException("The word would have no form left.", "Keep one, or delete the word.");
        }
        return Set.copyOf(forms).equals(Set.copyOf(word.forms())) ? word : new NewWord(word.lemma(), "", forms);
    }

    private static String named(NewWord word, String tags) {
        List<String> all =
                FormRow.of(word.forms(), form -> "").stream().map(FormRow::tags).toList();
        List<String> fitting = all.contains(tags)
                ? List.of(tags)
                : all.stream().filter(each -> each.endsWith("." + tags)).toList();
        if (fitting.size() != 1) {
            throw new InputException(
                    "\"" + tags + "\" does not name one form of " + word.lemma() + ".",
                    "Choose among: " + String.join(", ", fitting.isEmpty() ? all : fitting) + ".");
        }
        return fitting.get(0);
    }
}
