package org.pairwright.learn.review;

import java.util.List;

/**
 * A change that is put to the linguist: that a source lemma, of one word or several, takes a translation.
 *
 * @param tags the category and perhaps more, as in {@code n.f}
 * @param context where it applies, as a selection rule says it; empty for an entry, which applies everywhere
 * @param origin the file or method that it came from. It takes no part in telling proposals apart
 */
public record Proposal(String source, String target, String tags, String context, String origin) {
    public static Proposal entry(String source, String target, String tags, String origin) {
        return new Proposal(source, target, tags, "", origin);
    }

    public List<String> tagList() {
        return List.of(tags.split("\\.", 0));
    }

    public String category() {
        return tagList().get(0);
    }

    /** Gives, say, {@code vecino = neighbour (n)}. */
    public String readable() {
        return source + " = " + target + " (" + tags + ")";
    }
}
