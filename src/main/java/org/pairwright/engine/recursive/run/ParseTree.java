package org.pairwright.engine.recursive.run;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.stream.Origin;

/**
 * A word or a chunk of a parse or of its output. Blanks are left out.
 *
 * @param source the source side as stream text; most chunks have none
 * @param target the target side
 * @param label the target side's first tag, such as {@code NP}; empty for an unknown word
 * @param features the target side's value of each attribute, in its tag order if the source gives one
 * @param rule what made it; null for a word of the input, and for one that a chunk's output made
 * @param joined whether it is written in one piece with the word before
 */
public record ParseTree(
        String source,
        String target,
        String label,
        Map<String, String> features,
        @Nullable RecursiveRule rule,
        int from,
        int to,
        Origin origin,
        boolean joined,
        List<ParseTree> children) {
    /** Gives, say, {@code NP(old<adj> oar<n><sg>)}. */
    public String outline() {
        return children.isEmpty()
                ? target
                : children.stream().map(ParseTree::outline).collect(Collectors.joining(" ", label + "(", ")"));
    }
}
