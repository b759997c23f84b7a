package org.pairwright.engine.stage;

import java.util.List;
import org.pairwright.engine.trace.TraceSink;

/** Learns what an installed program did to a text, as far as the program tells. */
public interface OutsideTracer {
    /** The call with the flags that make the program tell. */
    StageCall call();

    /** Whether those flags change the output, so that the real one takes a run of its own. */
    boolean changesOutput();

    /** Reports what that call printed for an input with these words. */
    void report(List<String> words, String output, String errors, TraceSink trace);
}
