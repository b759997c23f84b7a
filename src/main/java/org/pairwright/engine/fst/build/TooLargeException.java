package org.pairwright.engine.fst.build;

import org.pairwright.source.Progress;

/** A transducer would not fit in memory. Whoever knows which part of the source is to blame reports it. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;
    /** An arc takes up to about 100 bytes on its way to a minimal transducer. */
    private static final long MOST_ARCS = Math.min(1 << 25, Runtime.getRuntime().maxMemory() / 100);

    private TooLargeException() {
        super("more than " + MOST_ARCS + " arcs");
    }

    /** Called as arrays grow, which is also often enough to notice that the work was cancelled. */
    static void checkGrowth(long arcs) {
        if (arcs > MOST_ARCS) {
            throw new TooLargeException();
        }
        Progress.stopIfCancelled();
    }
}
