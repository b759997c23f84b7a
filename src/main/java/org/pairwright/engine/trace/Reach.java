package org.pairwright.engine.trace;

import java.util.BitSet;
import org.pairwright.engine.stream.Tape;

/** How far an edit of a stage can reach. It may take in runs that the edit leaves as they were, but misses none. */
public interface Reach {
    Reach EVERYWHERE = (input, output, rulesRun) -> true;
    Reach NOWHERE = (input, output, rulesRun) -> false;

    /**
     * Whether a run of the stage as it was may now go otherwise.
     *
     * @param rulesRun the numbers that the run gave to {@link TraceSink#ruleRan}
     */
    boolean includes(Tape input, Tape output, BitSet rulesRun);
}
