package org.pairwright.learn.hybrid.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.PipelineLayout;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stage.Step;
import org.pairwright.source.InputException;

/**
 * Where a mode does what, by the index of the stage.
 *
 * @param translated the first stage after bilingual look-up, or after analysis if transfer looks words up itself
 * @param firstLevel the transfer stage that takes translated words, or -1
 * @param secondLevel the first interchunk stage, or -1
 */
record Layout(List<Step> steps, int analysis, int translated, int firstLevel, int secondLevel, int generation) {

    static Layout of(Pipeline pipeline) {
        PipelineLayout layout = pipeline.layout();
        int analysis = layout.indexOf(StageRole.ANALYSIS);
        int generation = layout.indexOf(StageRole.GENERATION);
        if (analysis != 0 || generation < 0) {
            throw new InputException(
                    "The mode does not analyse and generate words, so it has no phrases to give.",
                    "Choose a mode that translates.");
        }
        int translated = layout.end(layout.has(StageRole.BILINGUAL) ? StageRole.BILINGUAL : StageRole.ANALYSIS);
        int secondLevel = IntStream.range(translated, generation)
                .filter(i -> pipeline.steps().get(i).has(StageTrait.READS_CHUNKS))
                .findFirst()
                .orElse(-1);
        boolean hasLevels = pipeline.step(StageRole.TRANSFER)
                .filter(step -> step.stage() instanceof RuleStage)
                .isPresent();
        return new Layout(
                pipeline.steps(),
                analysis,
                translated,
                hasLevels ? layout.indexOf(StageRole.TRANSFER) : -1,
                secondLevel,
                generation);
    }

    Stretch between(int from, int to) {
        return new Stretch(steps.subList(from, to));
    }

    /** Without the stages that choose among a word's readings or translations by its neighbours. */
    Stretch forSingleWords(int from, int to) {
        return new Stretch(steps.subList(from, to).stream()
                .filter(step -> !step.has(StageTrait.NEEDS_CONTEXT))
                .toList());
    }

    /** Empty for a stage that runs outside. */
    Optional<Lexicon> lexiconAt(int step) {
        return steps.get(step).stage().lexicon();
    }

    /** Whether the tagger passes surface forms on. */
    boolean keepsSurface() {
        return steps.stream().anyMatch(step -> step.has(StageTrait.KEEPS_SURFACE));
    }
}
