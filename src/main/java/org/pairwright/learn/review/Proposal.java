package org.pairwright.learn.review;

import java.util.List;

/**
 * A change that is put to the linguist: that a source lemma, of one word or several, takes a translation.
 *
 * @param tags the category and perhaps more, as in {@code n.f}
 * @param context where a rule applies, in words for the table; empty for what applies everywhere
 * @param detail whatever else its {@link Handler} needs to write it, such as a rule's contexts and weights; never shown
 * @param origin the file or method that it came from
 */
public record Proposal(
        Kind kind, String source, String target, String tags, String context, String detail, String origin) {
    /** What tells proposals apart, from one run to the next. */
    public record Key(Kind kind, String source, String target, String tags, String context) {}

    public static Proposal entry(String source, String target, String tags, String origin) {
        return new Proposal(Kind.ENTRY, source, target, tags, "", "", origin);
    }

    public static Proposal rule(String source, String target, String tags, String context, String origin) {
        return new Proposal(Kind.RULE, source, target, tags, context, "", origin);
    }

    public Proposal withDetail(String other) {
        return new Proposal(kind, source, target, tags, context, other, origin);
    }

    public Key key() {
        return new Key(kind, source, target, tags, context);
    }

    public List<String> tagList() {
        return List.of(tags.split("\\.", 0));
    }

    public String category() {
        int dot = tags.indexOf('.');
        return dot < 0 ? tags : tags.substring(0, dot);
    }

    /** Gives, say, {@code vecino = neighbour (n)}, or {@code estación = season (n) in _ de el año}. */
    public String readable() {
        return source + " = " + target + " (" + tags + ")" + (context.isEmpty() ? "" : " in " + context);
    }
}
