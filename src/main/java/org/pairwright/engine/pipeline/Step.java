package org.pairwright.engine.pipeline;

import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageKind;

/** A stage in its place in a pipeline, with the call that it stands for. */
public record Step(StageKind kind, ProgramCall call, Stage stage) {
    public Step withStage(Stage other) {
        return new Step(kind, call, other);
    }
}
