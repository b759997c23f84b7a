package org.pairwright.engine.recursive.run;

import org.pairwright.engine.recursive.program.RecursiveRule;

/** Follows one run. Words are counted from 0 at its start, and rules by {@link RecursiveRule#index}. */
public interface ParseListener {
    ParseListener OFF = new ParseListener() {};

    /** A rule's pattern matched and its action is about to run, whatever comes of it. This is told even when off. */
    default void ruleTried(int index) {}

    /** A rule is part of a parse that won. This is told even when off, once for each use. */
    default void ruleUsed(int index) {}

    /** Whether the methods below are wanted. It is asked once. */
    default boolean isOn() {
        return false;
    }

    /** A stretch of words has been parsed and written. Each word is in one stretch. */
    default void parsed(Parse parse) {}

    /** Whether to report the steps of the rule on the words from {@code from} up to {@code to}. */
    default boolean follows(RecursiveRule rule, int from, int to) {
        return false;
    }

    /** Comes each time that the parser tries the rule there, and again when its chunk is written. */
    default void followed(RuleRun run) {}
}
