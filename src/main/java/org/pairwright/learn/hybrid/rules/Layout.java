package org.pairwright.learn.hybrid.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pairwright.engine.dictionary.Lexicon;
import org.pairwright.engine.pipeline.DictionaryStage;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.StageKind;
import org.pairwright.engine.pipeline.Step;
import org.pairwright.source.InputException;

/**
 * Where a mode does what, by the index of the stage.
 *
 * @param translated the first stage after bilingual look-up, or after analysis if transfer looks words up itself
 * @param firstLevel the transfer stage that takes translated words, or -1
 * @param secondLevel the first interchunk stage, or -1
 */
record Layout(List<Step> steps, int analysis, int translated, int firstLevel, int secondLevel, int generation) {
    private static final Set<StageKind> NEED_CONTEXT = Set.of(
            StageKind.BOUND_BLANKS,
            StageKind.CONSTRAINT_GRAMMAR,
            StageKind.TAGGER,
            StageKind.SEPARABLE,
            StageKind.SELECTION,
            StageKind.ANAPHORA);

    static Layout of(Pipeline pipeline) {
        List<StageKind> kinds = pipeline.steps().stream().map(Step::kind).toList();
        int analysis = kinds.indexOf(StageKind.ANALYSIS);
        int generation = kinds.indexOf(StageKind.GENERATION);
        if (analysis != 0 || generation < 0) {
            throw new InputException(
                    "The mode does not analyse and generate words, so it has no phrases to give.",
                    "Choose a mode that translates.");
        }
        int translated = Math.max(analysis, kinds.subList(0, generation).indexOf(StageKind.BILINGUAL)) + 1;
        int transfer = kinds.subList(translated, generation).indexOf(StageKind.TRANSFER);
        return new Layout(
                pipeline.steps(),
                analysis,
                translated,
                transfer < 0 ? -1 : translated + transfer,
                kinds.subList(0, generation).indexOf(StageKind.INTERCHUNK),
                generation);
    }

    Stretch between(int from, int to) {
        return new Stretch(steps.subList(from, to));
    }

    /** Without the stages that choose among a word's readings or translations by its neighbours. */
    Stretch forSingleWords(int from, int to) {
        return new Stretch(steps.subList(from, to).stream()
                .filter(step -> !NEED_CONTEXT.contains(step.kind()))
                .toList());
    }

    /** Empty for a stage that runs outside. */
    Optional<Lexicon> lexiconAt(int step) {
        return steps.get(step).stage() instanceof DictionaryStage stage
                ? Optional.of(new Lexicon(stage.dictionary()))
                : Optional.empty();
    }

    /** Whether the tagger passes surface forms on. */
    boolean keepsSurface() {
        return steps.stream()
                .anyMatch(step -> step.kind() == StageKind.TAGGER && step.call().hasFlag('p'));
    }
}
