package org.pairwright.engine.recursive.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveRule;

/**
 * All that happened to one stretch of words, from {@code from} up to {@code to}.
 *
 * @param trees the winning parse
 * @param output the same after each chunk's rule has put its words in order; empty under {@code -T}
 * @param lost the best of the other parses, those that came furthest first
 * @param lostCount how many others there were in all
 * @param attempts what came of each rule whose pattern matched, in any parse
 * @param nodes each word and chunk that was in any parse
 */
public record Parse(
        int from,
        int to,
        List<ParseTree> trees,
        double weight,
        List<ParseTree> output,
        List<Untaken> untaken,
        List<Lost> lost,
        int lostCount,
        List<Attempt> attempts,
        List<ParseTree> nodes) {
    /** A word that no rule took, and a rule that took it in a parse that lost, if there was one. */
    public record Untaken(int word, @Nullable RecursiveRule missed) {}

    /** A parse of the words up to {@code to}. */
    public record Lost(List<ParseTree> trees, int to, double weight, Reason reason) {}

    /** Why a parse lost. */
    public enum Reason {
        NOT_CONTINUED("no rule could go on from it with the next word, and another parse could"),
        PRUNED("another with as many trees was heavier, and -F keeps only the heaviest"),
        MORE_TREES("the winner has fewer trees"),
        LIGHTER("the winner has as many trees and is heavier"),
        EARLIER("the winner is as good and was found later");

        private final String clause;

        Reason(String clause) {
            this.clause = clause;
        }

        /** Can follow "because". */
        public String clause() {
            return clause;
        }
    }

    /** The rival is the rule that was applied instead, if this one was outranked. */
    public record Attempt(
            RecursiveRule rule,
            int from,
            int to,
            Outcome outcome,
            @Nullable RecursiveRule rival) {}

    /** From the best that can come of a match to the worst. */
    public enum Outcome {
        /** It is in the winning parse. */
        USED,
        /** It was applied in a parse that lost. */
        LOST,
        /** Its condition failed. */
        REJECTED,
        /** A longer, heavier or earlier rule was applied first. */
        OUTRANKED,
        /** A lighter rule was applied, because it comes earlier in the file and names a lemma or tag that this one does not. */
        OVERLOOKED
    }

    /** Says in a sentence what came of the rule, for words that begin with this one. */
    public String explain(RecursiveRule rule, int word) {
        return WhyNot.explain(this, rule, word);
    }
}
