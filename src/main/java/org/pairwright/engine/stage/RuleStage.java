package org.pairwright.engine.stage;

import java.util.List;
import java.util.function.Predicate;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleStep;

/** A stage that can be asked about its rules. The answers are worked out on demand, so no run pays for them. */
public interface RuleStage extends Stage {
    /** Every rule, in the file's order. */
    List<RuleRef> rules();

    /**
     * Runs the input again, and tells where the rule fired or why it did not.
     *
     * @param isAsked takes the source words of a place, and says whether the question is about it
     */
    List<RuleAnswer> whyNot(RuleRef rule, List<Token> input, Predicate<Origin> isAsked);

    /** Whether it has {@link #steps}. */
    default boolean canStep() {
        return false;
    }

    /** Runs the input again, and follows the rule where it matched these words. Empty if it ran no action. */
    default List<RuleStep> steps(RuleRef rule, int from, int to, List<Token> input) {
        return List.of();
    }
}
