package org.pairwright.engine.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;

/**
 * A phrase or a word in a tree.
 *
 * @param rule the one that made it; null for a word, and where the stage does not tell
 */
public record TreeNode(
        String label,
        List<String> features,
        Origin origin,
        @Nullable RuleRef rule,
        List<TreeNode> children) {
    public TreeNode {
        features = List.copyOf(features);
        children = List.copyOf(children);
    }

    /** A word, or a chunk over its words. */
    public static TreeNode of(LexicalUnit word, @Nullable RuleRef rule) {
        Reading head = word.head();
        return new TreeNode(
                head.mark().sign() + head.lemma(),
                head.tags(),
                word.origin(),
                rule,
                word.inside().stream().map(inner -> of(inner, null)).toList());
    }

    /** Gives, say, {@code NP f.sg}. */
    public String readable() {
        return (label + " " + String.join(".", features)).strip();
    }

    /** Whether its children stand in another order than their words have in the source. */
    public boolean reorders() {
        List<Integer> starts = children.stream()
                .filter(child -> !child.origin.isNone() && !child.origin.words().equals(origin.words()))
                .map(child -> child.origin.words().get(0))
                .toList();
        return !starts.equals(starts.stream().sorted().toList());
    }
}
