package org.pairwright.engine.recursive.run;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TraceEvent;

/**
 * All that happened to one stretch of words.
 *
 * @param trees the winning parse
 * @param output each of its trees after the rules have put the words in order; empty under {@code -T}
 * @param lost the best of the other parses that have a phrase of their own, those that came furthest first
 * @param attempts the best that came of each rule on each run of words, with inner phrases before outer ones
 * @param nodes each word and phrase that was in any parse
 */
public record Parse(
        List<ParseTree> trees, List<ParseTree> output, List<Lost> lost, List<Attempt> attempts, List<ParseTree> nodes) {
    /** The trees are where it differs from the winner. The reason is a clause that can follow "because". */
    public record Lost(List<ParseTree> trees, String reason) {}

    /**
     * A rule whose pattern matched the words from {@code from} up to {@code to}.
     *
     * @param rival the rule that was applied instead, if this one was outranked
     * @param runs what it did while parsing, and then what it did as each of its phrases was written
     */
    public record Attempt(
            RecursiveRule rule,
            int from,
            int to,
            Outcome outcome,
            @Nullable RecursiveRule rival,
            List<ActionRun> runs) {
        /** A clause that can follow "because"; empty if the rule is in the winning parse. */
        public String whyLost() {
            String other = rival == null ? "" : rival.ref().readable();
            return switch (outcome) {
                case USED -> "";
                case SKIPPED -> "the parser gave it up for a longer rule, which then did not match";
                case LOST -> "another parse won";
                case REJECTED -> TraceEvent.RuleLost.CONDITION_FAILED;
                case OVERLOOKED ->
                    other + " comes earlier and names more of the word, so their weights are not compared";
                case OUTRANKED ->
                    other
                            + (Objects.requireNonNull(rival).length() > rule.length()
                                    ? " is longer"
                                    : " is heavier, or as heavy and earlier");
            };
        }
    }

    /** The steps and the tests of one run of an action. */
    public record ActionRun(List<RuleStep> steps, List<TestOutcome> tests) {}

    /** From the best that can come of a match to the worst. */
    public enum Outcome {
        /** It is in the winning parse. */
        USED,
        /** It accepted words or phrases that the winning parse leaves with no rule above them. */
        SKIPPED,
        /** It was applied in a parse that lost. */
        LOST,
        /** Its condition failed. */
        REJECTED,
        /** A lighter rule was applied, which comes earlier in the file and names a lemma or tag that this one does not. */
        OVERLOOKED,
        /** A longer, heavier or earlier rule was applied. */
        OUTRANKED
    }
}
