package org.pairwright.learn.entries;

import java.util.List;

/**
 * A phrase as an entry names it.
 *
 * @param text with {@code #} before a part that does not inflect, where the grammar alone would not tell
 * @param isInflected whether the phrase that it was made from was another form, such as the plural
 * @param kept the tags that all its forms have because the grammar keeps them, such as a gender
 */
public record DictionaryForm(String text, boolean isInflected, List<String> kept) {
    public DictionaryForm {
        kept = List.copyOf(kept);
    }
}
