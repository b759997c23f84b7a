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

    /** A transfer rule's action is about to run, whatever comes of it. This is told even when the sink is not on. */
    default void ruleRan(int index) {}

    default boolean isOn() {
        return true;
    }
}
