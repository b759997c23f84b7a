package org.pairwright.pair.regression;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One test through every stage that it was run through. It is new until its output has once been accepted. */
public record TestResult(TestInput input, boolean isNew, List<StageResult> stages) {
    /** In the order that they need the user's attention. */
    public enum Status {
        FAILED,
        NEW,
        PASSED,
        /** It passed with an ideal output. */
        IDEAL
    }

    public TestResult {
        stages = List.copyOf(stages);
    }

    public Status status() {
        if (isNew) {
            return Status.NEW;
        }
        if (relevant().anyMatch(StageResult::differs)) {
            return Status.FAILED;
        }
        return relevant().allMatch(StageResult::isIdeal) ? Status.IDEAL : Status.PASSED;
    }

    /**
     * Where to look for the cause. A stage that gives its accepted output clears all before it, so a failure is traced back
     * only that far. A test that passes may have a difference too.
     */
    public Optional<StageResult> firstDifference() {
        StageResult cause = null;
        boolean hasFailed = status() == Status.FAILED;
        for (StageResult stage : stages) {
            if (cause == null && stage.differs()) {
                cause = stage;
            } else if (hasFailed && stage.output().equals(stage.expected())) {
                cause = null;
            }
            if (stage.relevant() && stage.differs()) {
                break;
            }
        }
        return Optional.ofNullable(isNew ? null : cause);
    }

    /** The last stage that decides, whose output is what the test is about. */
    public StageResult outcome() {
        return relevant().reduce((earlier, later) -> later).orElse(stages.get(stages.size() - 1));
    }

    private Stream<StageResult> relevant() {
        return stages.stream().filter(StageResult::relevant);
    }
}
