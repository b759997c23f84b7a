package org.pairwright.engine.selection;

import org.pairwright.engine.stage.ApertiumRelease;

/**
 * The switches of {@code lrx-proc}. It accepts {@code -m} and ignores it.
 *
 * @param nullFlush {@code -z}
 * @param bestCoverage whether only the rules of the best coverage count, which native Apertium cannot do
 */
public record SelectionOptions(boolean nullFlush, boolean bestCoverage, ApertiumRelease release) {
    /** As Apertium 3.8: all matching rules count. */
    public SelectionOptions(boolean nullFlush) {
        this(nullFlush, false, ApertiumRelease.V3_8);
    }
}
