package org.pairwright.learn.review;

/**
 * A part of a kind's keys, as tables show it. Kinds share a column by its title.
 *
 * @param explanation a sentence or two for a linguist who has not read the manual
 * @param isSearched whether a search for a word looks in it
 */
public record KeyColumn(String title, String explanation, boolean isSearched) {
    public static final KeyColumn SOURCE =
            new KeyColumn("Source", "The word or phrase to translate, in its dictionary form.", true);
    public static final KeyColumn TARGET =
            new KeyColumn("Target", "The translation that it gets if you accept the row.", true);
    public static final KeyColumn CATEGORY = new KeyColumn(
            "Category",
            "The part of speech in the pair's tags, such as n for a noun or n.f for a feminine one.",
            false);

    public static final KeyColumn CONTEXT = new KeyColumn(
            "Context",
            "Where the word gets this translation; none means everywhere. For an entry, write the tags of its neighbours, as in"
                    + " “after n.*, cm and before vblex.*”. For a rule, _ is the word itself, <n.*> any noun, (…2) up to 2 words"
                    + " and (…6) up to 6, and a | parts contexts.",
            true);
}
