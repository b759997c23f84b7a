package org.pairwright.engine.trace;

import org.pairwright.source.Diagnostic;

/** Something that a stage did. Words are those of the stage's input, counted from 0 at the start of the run. */
public sealed interface TraceEvent {
    /** The rule matched the words from {@code from} up to, but not including, {@code to}. */
    sealed interface RuleMatched extends TraceEvent {
        RuleRef rule();

        int from();

        int to();
    }

    /** The rule was applied to its words. */
    record RuleApplied(RuleRef rule, int from, int to) implements RuleMatched {}

    /** Follows a transfer rule's {@link RuleApplied} in a pipeline's trace: it wrote these words of the <em>output</em>. */
    record RuleWrote(int from, int to) implements TraceEvent {}

    /**
     * The rule had no effect: a longer or heavier one won, or it rejected the match.
     *
     * @param why a clause that can follow "because"
     */
    record RuleLost(RuleRef rule, int from, int to, String why) implements RuleMatched {
        public static final String REJECTED = "it rejected the match with <reject-current-rule>";
    }

    /** Selection dropped one of the word's translations, which is given as it stood in the stream. */
    record Dropped(int word, String translation, String why) implements TraceEvent {}

    /** A slip or a quirk met on the way, which the output alone would not show. */
    record Notice(Diagnostic diagnostic) implements TraceEvent {}
}
