package org.pairwright.engine.selection;

/**
 * The switches of {@code lrx-proc}. It accepts {@code -m} and ignores it.
 *
 * @param nullFlush {@code -z}
 */
public record SelectionOptions(boolean nullFlush) {}
