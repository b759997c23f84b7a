package org.pairwright.learn.entries.coding;

import java.util.List;
import java.util.Optional;
import org.pairwright.learn.review.GoldList;
import org.pairwright.learn.review.Proposal;
import org.pairwright.pair.edit.WordContext;

/**
 * That a source lemma, of one word or several, takes a translation.
 *
 * @param tags the category and perhaps more, as in {@code n.f}
 * @param isChosen if not, the translation is added beside the word's others, and no rule chooses it
 */
public record EntryProposal(
        String source, String target, String tags, WordContext context, boolean isChosen, String origin)
        implements Proposal {
    public static final String KIND = "entry";

    public EntryProposal(String source, String target, String tags, String origin) {
        this(source, target, tags, WordContext.ANYWHERE, true, origin);
    }

    public EntryProposal unchosen() {
        return new EntryProposal(source, target, tags, context, false, origin);
    }

    public EntryProposal in(WordContext other) {
        return new EntryProposal(source, target, tags, other, isChosen, origin);
    }

    public List<String> tagList() {
        return List.of(tags.split("\\.", 0));
    }

    @Override
    public Key key() {
        return new Key(KIND, List.of(source, target, tags, context.readable()));
    }

    @Override
    public String payload() {
        return isChosen ? "" : "unchosen";
    }

    @Override
    public String readable() {
        return source + " = " + target + " (" + tags + ")" + (context.isAnywhere() ? "" : " " + context.readable());
    }

    /** Without the {@code #} of a multiword. */
    @Override
    public List<String> cells() {
        return List.of(source.replace("#", ""), target.replace("#", ""), tags, context.readable());
    }

    @Override
    public List<String> cellsInWords() {
        return List.of(cells().get(0), cells().get(1), tags, context.inWords());
    }

    @Override
    public String category() {
        int dot = tags.indexOf('.');
        return dot < 0 ? tags : tags.substring(0, dot);
    }

    @Override
    public Optional<GoldList.Entry> asGoldEntry() {
        return Optional.of(new GoldList.Entry(cells().get(0), cells().get(1), category()));
    }
}
