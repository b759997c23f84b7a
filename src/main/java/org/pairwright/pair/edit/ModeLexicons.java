package org.pairwright.pair.edit;

import java.util.List;
import java.util.Optional;
import org.pairwright.engine.dictionary.Lexicon;
import org.pairwright.engine.pipeline.DictionaryStage;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.ProgramCall;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.StageKind;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.modes.Mode;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.pair.recipe.Tool;
import org.pairwright.source.InputException;

/** The dictionaries behind a snapshot's stages, and the other modes that read them. */
public record ModeLexicons(Snapshot snapshot) {
    /** Throws an {@link InputException} where {@link #lexicon} is empty. */
    public static Lexicon requireLexicon(Pipeline pipeline, StageKind kind) {
        return lexicon(pipeline, kind)
                .orElseThrow(() -> new InputException(
                        "Entries need an lt-proc dictionary for the stage \"" + kind.title()
                                + "\", which this mode lacks.",
                        "Choose a mode that translates with lttoolbox dictionaries."));
    }

    /** The analyser before it was trimmed to the bilingual dictionary; empty if the pair does not trim it. */
    public Optional<Lexicon> untrimmedAnalyser() {
        return step(snapshot.name(), StageKind.ANALYSIS, Tool.LT_TRIM)
                .map(trim -> ProgramCall.of("lt-proc", trim.input(0).target().toString()))
                .map(call -> new Mode(
                        snapshot.name(),
                        List.of(call),
                        false,
                        snapshot.pair().mode(snapshot.name()).at()))
                .flatMap(alone -> lexicon(
                        snapshot.pair().loadAsWritten(alone, snapshot.drafts()).pipeline(), StageKind.ANALYSIS));
    }

    /** The pair's modes that compile this mode's bilingual dictionary in the same direction, or in the other. */
    List<String> modesSharingBilingual(boolean sameDirection) {
        Optional<Recipe> own = step(snapshot.name(), StageKind.BILINGUAL, Tool.LT_COMP);
        return snapshot.pair().modeNames().stream()
                .filter(other -> own.isPresent() && isReadable(other))
                .filter(other -> step(other, StageKind.BILINGUAL, Tool.LT_COMP)
                        .filter(theirs ->
                                theirs.leaves().equals(own.orElseThrow().leaves()))
                        .filter(theirs -> sameDirection
                                == (theirs.dixOptions().direction()
                                        == own.orElseThrow().dixOptions().direction()))
                        .isPresent())
                .toList();
    }

    /** The first use of the tool in building what a stage of this kind reads. */
    Optional<Recipe> step(String mode, StageKind kind, Tool tool) {
        return snapshot.pair().plans(mode, RunOptions.DEFAULT).stream()
                .filter(plan -> plan.kind() == kind)
                .findFirst()
                .flatMap(StagePlan::mainRecipe)
                .flatMap(recipe ->
                        recipe.steps().filter(step -> step.tool() == tool).findFirst());
    }

    private boolean isReadable(String mode) {
        try {
            return !snapshot.pair().plans(mode, RunOptions.DEFAULT).isEmpty();
        } catch (InputException oddMode) {
            return false;
        }
    }

    /** The dictionary of the first stage of this kind; empty if there is none, or another program runs it. */
    public static Optional<Lexicon> lexicon(Pipeline pipeline, StageKind kind) {
        return pipeline.steps().stream()
                .filter(step -> step.kind() == kind)
                .findFirst()
                .flatMap(step -> step.stage() instanceof DictionaryStage stage
                        ? Optional.of(new Lexicon(stage.dictionary()))
                        : Optional.empty());
    }
}
