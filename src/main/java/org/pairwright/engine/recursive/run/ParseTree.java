package org.pairwright.engine.recursive.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.trace.TreeNode;

/**
 * A word or a phrase of a parse or of its output, over the words from {@code from} up to {@code to}. Blanks are left out.
 *
 * @param source the source side as stream text; most phrases have none
 * @param rule what made it; null for a word of the input, and for one that a phrase's output made
 */
public record ParseTree(
        String source,
        String target,
        boolean isPhrase,
        @Nullable RecursiveRule rule,
        int from,
        int to,
        Origin origin,
        List<ParseTree> children) {
    /** The side that patterns see. */
    public String matched() {
        return isPhrase || source.isEmpty() ? target : source;
    }

    /** A phrase is labelled with its first tag, and a word with its lemma in the source or in the target language. */
    public TreeNode toNode(boolean asWritten) {
        Reading reading = Reading.parse(asWritten ? target : matched());
        List<String> tags = reading.tags();
        boolean byTag = isPhrase && !tags.isEmpty();
        return new TreeNode(
                byTag
                        ? tags.get(0)
                        : isPhrase && target.isEmpty() ? "+" : reading.mark().sign() + reading.lemma(),
                byTag ? tags.subList(1, tags.size()) : tags,
                origin,
                rule == null ? null : rule.ref(),
                children.stream().map(child -> child.toNode(asWritten)).toList());
    }

    /** It and all that is below it. */
    public List<ParseTree> all() {
        List<ParseTree> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size() && all.size() < ParseWriter.MOST_NODES; i++) {
            all.addAll(all.get(i).children);
        }
        return all;
    }
}
