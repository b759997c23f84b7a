package org.pairwright.engine.trace;

/** Takes one stage's events. Stages ask {@link #isOn} first, so that an untraced run builds none. */
public interface TraceSink {
    TraceSink OFF = new TraceSink() {
        @Override
        public void accept(TraceEvent event) {}

        @Override
        public boolean isOn() {
            return false;
        }
    };

    void accept(TraceEvent event);

    /** A rule's action is about to run, whatever comes of it. This is told even when the sink is not on. */
    default void ruleRan(int index) {}

    default boolean isOn() {
        return true;
    }

    /** Whether rules are to report their tests, which can take longer than all the rest of a trace. */
    default boolean wantsTests() {
        return false;
    }
}
