package org.pairwright.learn.entries.coding;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;

/**
 * One of an entry's two words, with the forms that the entry covers.
 *
 * @param isNew whether its dictionary lacks it, at least in this direction
 * @param isOneForm whether it was given in an inflected form, and has that form alone
 * @param isFunctionWord whether it takes the tags of the translation that it stands in for
 */
public record Inflection(NewWord word, boolean isNew, boolean isOneForm, boolean isFunctionWord) {
    Inflection(NewWord word, boolean isNew, boolean isOneForm) {
        this(word, isNew, isOneForm, false);
    }

    static Inflection known(String lemma, List<WordForm> forms) {
        return new Inflection(new NewWord(lemma, lemma, forms), false, false);
    }

    /** The known word to name in order to get this inflection; empty if it comes when none is named. */
    public String like() {
        return isNew && !isFunctionWord ? word.model() : "";
    }

    /** Its forms, without those that have another word joined on. */
    public List<WordForm> simpleForms() {
        return word.forms().stream().filter(Lemmas::standsAlone).toList();
    }

    /** As they are spelt in text, without repeats. */
    public List<String> spellings() {
        return simpleForms().stream().map(Lemmas::spelling).distinct().toList();
    }

    /** The tags that all its forms have, such as a noun's category and gender. */
    public List<String> fixedTags() {
        Set<List<String>> all = Lemmas.tagsOf(word.forms());
        return all.iterator().next().stream()
                .filter(tag -> all.stream().allMatch(tags -> tags.contains(tag)))
                .toList();
    }

    Optional<NewWord> added() {
        return isNew ? Optional.of(word) : Optional.empty();
    }
}
