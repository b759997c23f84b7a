package org.pairwright.engine.recursive.run;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** The running rule cannot go on. Whoever knows which rule that is makes it into an error for the user. */
final class RuleFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String remedy;

    /** The problem is a clause that can follow the rule's name. */
    RuleFailure(String problem, String remedy) {
        super(problem, null, false, false);
        this.remedy = remedy;
    }

    /** The place is that of the statement, where it is known. */
    InputException in(@Nullable RecursiveRule rule, @Nullable SourceLocation at) {
        String subject =
                rule == null ? "A word of the input" : "Recursive " + rule.ref().readable();
        return new InputException(
                at != null || rule == null ? at : rule.at(), subject + " " + getMessage() + ".", remedy);
    }
}
