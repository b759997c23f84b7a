package org.pairwright.engine.report;

import java.util.List;
import org.pairwright.engine.stream.Origin;

/** What a report of a trace says about one marked word: why it is marked, and what would mend it. */
public record MarkExplanation(String word, Origin origin, String text, List<String> fixes) {
    public MarkExplanation {
        fixes = List.copyOf(fixes);
    }
}
