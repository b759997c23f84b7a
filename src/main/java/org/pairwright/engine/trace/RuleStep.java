package org.pairwright.engine.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.SourceLocation;

/**
 * One thing that a transfer rule did, with the state that it left.
 *
 * @param depth how many branches and macros it is inside
 * @param variables the one set last comes first
 * @param output all that the rule has written so far, as stream text
 */
public record RuleStep(Kind kind, int depth, String text, SourceLocation at, List<Variable> variables, String output) {
    /** What sort of thing it did. */
    public enum Kind {
        MATCH,
        BRANCH_TAKEN,
        BRANCH_SKIPPED,
        CALL,
        SET,
        OUTPUT,
        STOP
    }

    /** A variable keeps its value from rule to rule. It has no setter while it holds its first value. */
    public record Variable(
            String name, String value, @Nullable Setter setter) {}

    /** The rule that was running, and the statement, which may be in a macro. */
    public record Setter(RuleRef rule, SourceLocation at) {}

    public RuleStep {
        variables = List.copyOf(variables);
    }
}
