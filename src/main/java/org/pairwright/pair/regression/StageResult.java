package org.pairwright.pair.regression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one stage made of one test.
 *
 * @param relevant whether it counts towards passing
 * @param expected the accepted text, if there is one
 * @param ideals the texts that were marked as ideal, which apertium-regtest calls gold
 */
public record StageResult(
        String stage,
        boolean relevant,
        String output,
        @Nullable String expected,
        List<String> ideals) {
    public StageResult {
        ideals = List.copyOf(ideals);
    }

    public boolean isIdeal() {
        return ideals.contains(output);
    }

    /** Whether the output is neither the accepted text nor an ideal one. A stage that decides must have one of them. */
    public boolean differs() {
        return !output.equals(expected) && !isIdeal() && (relevant || expected != null);
    }
}
