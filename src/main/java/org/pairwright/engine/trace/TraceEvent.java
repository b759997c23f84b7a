package org.pairwright.engine.trace;

import org.pairwright.source.Diagnostic;

/** Something that a stage did. Words are those of the stage's input, counted from 0 at the start of the run. */
public sealed interface TraceEvent {
    /** The rule was applied to the words from {@code from} up to, but not including, {@code to}. */
    record RuleApplied(RuleRef rule, int from, int to) implements TraceEvent {}

    /** The rule matched those words but had no effect: a longer or heavier one won, or it rejected the match. */
    record RuleLost(RuleRef rule, int from, int to) implements TraceEvent {}

    /** A slip or a quirk met on the way, which the output alone would not show. */
    record Notice(Diagnostic diagnostic) implements TraceEvent {}
}
