package org.pairwright.engine.transfer.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a row of word shapes leads among the patterns. Nodes that lead on alike may be equal. */
public interface PatternNode {
    @Nullable
    PatternNode after(int shape);

    /** Whether some pattern goes on from here. */
    boolean continues();

    /** The rules that end here, by ascending number from 1. Apertium keeps the first alone, even if it rejects. */
    List<Integer> rules();
}
