package org.pairwright.engine.recursive.run;

/** Follows one run. Words are counted from 0 at its start. */
public interface ParseListener {
    ParseListener OFF = new ParseListener() {};

    /** The action of the rule with this index is about to run, whatever comes of it. This is told even when off. */
    default void ruleTried(int index) {}

    /** Whether the methods below are wanted. It is asked once. */
    default boolean isOn() {
        return false;
    }

    /** Whether to note the steps and the tests of each rule. */
    default boolean wantsSteps() {
        return false;
    }

    /** A stretch of words has been parsed and written. Each word is in one stretch. */
    default void parsed(Parse parse) {}
}
