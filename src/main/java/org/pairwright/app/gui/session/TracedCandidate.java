package org.pairwright.app.gui.session;

import java.util.function.UnaryOperator;
import org.pairwright.pair.Snapshot;

/**
 * A candidate that the workbench can trace its sentence with, as if it were accepted.
 *
 * @param accepting gives the pair as it would then be; it is for a worker to call
 * @param isOn whether the trace is with it just now
 */
public record TracedCandidate(String name, UnaryOperator<Snapshot> accepting, boolean isOn) {
    public TracedCandidate turned(boolean on) {
        return new TracedCandidate(name, accepting, on);
    }
}
