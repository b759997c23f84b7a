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
}
