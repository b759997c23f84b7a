package org.pairwright.pair.edit;

import java.util.List;
import java.util.Optional;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.dictionary.dix.DixTools;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.InputException;

/** Finds the other modes that read one of a mode's dictionaries. */
final class DictionarySharing {
    private DictionarySharing() {}

    /** The pair's modes that compile this stage's dictionary in the same direction, or in the other. */
    static List<String> modes(Snapshot mode, StageRole stage, boolean sameDirection) {
        return compilation(mode, mode.name(), stage).stream()
                .flatMap(own -> mode.pair().modeNames().stream()
                        .filter(other -> compilation(mode, other, stage)
                                .filter(theirs -> theirs.leaves().equals(own.leaves()))
                                .filter(theirs -> sameDirection
                                        == (DixOptions.parse(theirs.options()).direction()
                                                == DixOptions.parse(own.options())
                                                        .direction()))
                                .isPresent()))
                .toList();
    }

    /** How the named mode of the same pair compiles that dictionary; empty if it cannot be read. */
    static Optional<Recipe> compilation(Snapshot mode, String name, StageRole stage) {
        try {
            return mode.ofMode(name, RunOptions.DEFAULT).buildStep(stage, DixTools.LT_COMP);
        } catch (InputException oddMode) {
            return Optional.empty();
        }
    }
}
