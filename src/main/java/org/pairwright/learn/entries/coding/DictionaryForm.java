package org.pairwright.learn.entries.coding;

/**
 * A phrase as an entry names it.
 *
 * @param text with {@code #} before a part that does not inflect, where the grammar alone would not tell
 * @param isInflected whether the phrase that it was made from was another form, such as the plural
 */
public record DictionaryForm(String text, boolean isInflected) {}
