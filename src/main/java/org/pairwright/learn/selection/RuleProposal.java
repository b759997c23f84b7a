package org.pairwright.learn.selection;

import java.util.List;
import org.pairwright.learn.review.Proposal;

/**
 * That a word takes a translation in some context.
 *
 * @param context as {@link Context#readable} gives it; empty for the word's default
 * @param payload its {@link RuleGroup}, which is read only when it is needed
 */
public record RuleProposal(String source, String target, String tags, String context, String payload, String origin)
        implements Proposal {
    static final String KIND = "rule";

    @Override
    public Key key() {
        return new Key(KIND, List.of(source, target, tags, context));
    }

    /** Gives, say, {@code estación = season (n) in _ de el año}. */
    @Override
    public String readable() {
        return source + " = " + target + " (" + tags + ")" + (context.isEmpty() ? "" : " in " + context);
    }

    @Override
    public List<String> cells() {
        return List.of(source.replace("#", ""), target.replace("#", ""), tags, context);
    }

    @Override
    public List<String> cellsInWords() {
        return List.of(cells().get(0), cells().get(1), tags, ContextText.inWords(context));
    }

    @Override
    public String category() {
        return tags.replaceFirst("\\..*", "");
    }
}
