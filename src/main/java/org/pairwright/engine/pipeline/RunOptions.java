package org.pairwright.engine.pipeline;

import java.util.List;
import org.pairwright.engine.stage.Step;

/**
 * What {@code apertium} takes besides the mode.
 *
 * @param marks whether unknown and failed words keep their {@code *}, {@code @} and {@code #}
 * @param nullFlush whether every program gets {@code -z}
 * @param preferences the style preferences that are on, as in {@code AP_SETVAR}
 * @param bestCoverage whether selection rules are applied by best coverage, which is not what Apertium will do
 * @param ambiguity whether the tagger marks the words that it chose a reading for
 */
public record RunOptions(
        boolean marks, boolean nullFlush, List<String> preferences, boolean bestCoverage, boolean ambiguity) {
    public static final RunOptions DEFAULT = new RunOptions(true, false, List.of());

    public RunOptions {
        preferences = List.copyOf(preferences);
    }

    public RunOptions(boolean marks, boolean nullFlush, List<String> preferences) {
        this(marks, nullFlush, preferences, false, false);
    }

    public RunOptions withoutMarks() {
        return new RunOptions(false, nullFlush, preferences, bestCoverage, ambiguity);
    }

    public RunOptions withPreferences(List<String> chosen) {
        return new RunOptions(marks, nullFlush, chosen, bestCoverage, ambiguity);
    }

    public RunOptions withBestCoverage(boolean wanted) {
        return new RunOptions(marks, nullFlush, preferences, wanted, ambiguity);
    }

    public RunOptions withAmbiguity(boolean wanted) {
        return new RunOptions(marks, nullFlush, preferences, bestCoverage, wanted);
    }

    /** The pipeline with its selection stages applying their rules as these options say. */
    public Pipeline applyTo(Pipeline pipeline) {
        List<Step> steps = pipeline.steps().stream()
                .map(step -> step.withStage(step.stage().withBestCoverage(bestCoverage)))
                .toList();
        return bestCoverage ? new Pipeline(steps, pipeline.preferences()) : pipeline;
    }
}
