package org.pairwright.engine.stage;

import java.util.List;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;

/**
 * Learns what an installed program did to a text, as far as the program tells.
 *
 * @param call with the flags that make the program tell
 * @param changesOutput whether those flags change the output, so that the real one takes a run of its own
 */
public record OutsideTracer(StageCall call, boolean changesOutput, Reader reader) {
    /** Reports what the call printed for an input with these words. */
    public interface Reader {
        void report(List<TracedWord> words, String output, String errors, TraceSink trace);
    }
}
