package org.pairwright.engine.stage;

import java.util.List;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.PatternItem;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleStep;

/** A stage that can be asked about its rules. The answers are worked out on demand, so no run pays for them. */
public interface RuleStage extends Stage {
    /** Every rule, in the file's order. */
    List<RuleRef> rules();

    /**
     * The rule's pattern, ready to be tried on these words of the stage's input.
     *
     * @return nothing if the rule has no pattern, or only a compiled one
     */
    List<PatternItem> pattern(RuleRef rule, List<String> words);

    /** Runs the input again, and follows the rule where it began at word {@code from}. Empty if it ran no action. */
    default List<RuleStep> steps(RuleRef rule, int from, List<Token> input) {
        return List.of();
    }
}
