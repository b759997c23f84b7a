package org.pairwright.engine.trace;

import java.util.BitSet;
import org.pairwright.engine.stream.Tape;

/** How far an edit of a stage can reach. It may take in runs that the edit leaves as they were, but misses none. */
public interface Reach {
    Reach EVERYWHERE = run -> true;
    Reach NOWHERE = run -> false;

    /** A run of the stage as it was. Its tapes may have to be made again, so ask only for those that are needed. */
    interface Run {
        Tape input();

        Tape output();

        /** The numbers that it gave to {@link TraceSink#ruleRan}. */
        BitSet rules();
    }

    /** Whether the run may now go otherwise. */
    boolean includes(Run run);
}
