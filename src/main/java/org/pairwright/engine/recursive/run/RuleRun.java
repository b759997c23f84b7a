package org.pairwright.engine.recursive.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.source.SourceLocation;

/**
 * What a rule did to some words.
 *
 * @param writing false for the part that runs while parsing, and true for the output of its chunk
 * @param accepted false if it rejected the words
 */
public record RuleRun(RecursiveRule rule, int from, int to, boolean writing, boolean accepted, List<Step> steps) {
    /** What sort of thing a step did. */
    public enum Kind {
        READ,
        REWRITE,
        TEST_HELD,
        TEST_FAILED,
        SET,
        OUTPUT
    }

    /** Gives, say, {@code 2.gender/tl is <f>}. The place may be in a macro, and is null for a compiled rule. */
    public record Step(Kind kind, String text, @Nullable SourceLocation at) {}
}
