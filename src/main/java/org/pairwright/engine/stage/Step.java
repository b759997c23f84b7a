package org.pairwright.engine.stage;

/** A stage in its place in a pipeline, with the call that it stands for. */
public record Step(StageDescription description, ProgramCall call, Stage stage) {
    public StageRole role() {
        return description.role();
    }

    public boolean has(StageTrait trait) {
        return description.has(trait);
    }

    public Step withStage(Stage other) {
        return new Step(description, call, other);
    }
}
