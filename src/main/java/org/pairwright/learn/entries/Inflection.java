package org.pairwright.learn.entries;

import java.util.List;
import java.util.Set;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;

/**
 * One way for a word to inflect.
 *
 * @param models the known words that inflect so, the most alike first; none if the dictionary has the word itself
 */
public record Inflection(NewWord word, List<String> models) {
    public Inflection {
        models = List.copyOf(models);
    }

    public boolean isKnown() {
        return models.isEmpty();
    }

    /** Its forms, without those that have another word joined on. */
    public List<WordForm> simpleForms() {
        return word.forms().stream().filter(Words::standsAlone).toList();
    }

    /** As they are spelt in text, without repeats. */
    public List<String> spellings() {
        return simpleForms().stream().map(Words::spelling).distinct().toList();
    }

    /** The tags that all its forms have, such as a noun's category and gender. */
    public List<String> fixedTags() {
        Set<List<String>> all = Words.tagsOf(word.forms());
        return all.iterator().next().stream()
                .filter(tag -> all.stream().allMatch(tags -> tags.contains(tag)))
                .toList();
    }

    boolean spells(String surface) {
        return word.forms().stream().anyMatch(form -> Words.spelling(form).equalsIgnoreCase(surface));
    }
}
