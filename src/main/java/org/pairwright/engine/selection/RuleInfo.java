package org.pairwright.engine.selection;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.SourceLocation;

/**
 * What is kept of a rule beside the automaton.
 *
 * @param context null for a rule that exists only compiled, which has no place and no comment either
 */
record RuleInfo(
        int number,
        double weight,
        String comment,
        @Nullable RuleContext context,
        @Nullable SourceLocation at) {
    static RuleInfo compiled(int number, double weight) {
        return new RuleInfo(number, weight, "", null, null);
    }

    /** A compiled rule has nothing to be called by but the given label. */
    RuleRef ref(int index, String labelIfCompiled) {
        return new RuleRef(
                number,
                context == null ? labelIfCompiled : comment.isEmpty() ? context.describe() : comment,
                at,
                index);
    }
}
