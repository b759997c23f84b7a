package org.pairwright.engine.pipeline;

import java.util.List;

/** A text on its way through a pipeline. Origins number the words of the first stage's output. */
public record Trace(String source, List<StageTrace> stages, String result) {
    public Trace {
        stages = List.copyOf(stages);
    }
}
