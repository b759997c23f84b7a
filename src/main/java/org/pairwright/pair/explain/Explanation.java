package org.pairwright.pair.explain;

import java.util.List;
import org.pairwright.engine.report.MarkExplanation;
import org.pairwright.engine.stream.Origin;

/**
 * Why a word is marked, or one way in which an unmarked word may be wrong.
 *
 * @param word as the result shows it, with its mark
 * @param fixes the likeliest first
 */
public record Explanation(String word, Origin origin, String text, List<Fix> fixes) {
    public Explanation {
        fixes = List.copyOf(fixes);
    }

    /** For the reports of a trace. A fix that opens a place names it. */
    MarkExplanation remark() {
        return new MarkExplanation(
                word, origin, text, fixes.stream().map(Fix::described).toList());
    }
}
