package org.pairwright.pair.edit;

import java.util.List;
import java.util.Optional;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.dictionary.dix.DixTools;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.InputException;

/** Finds the other modes that read a mode's bilingual dictionary. */
final class BilingualSharing {
    private BilingualSharing() {}

    /** The pair's modes that compile this mode's bilingual dictionary in the same direction, or in the other. */
    static List<String> modes(Snapshot mode, boolean sameDirection) {
        Optional<Recipe> own = compilation(mode, mode.name());
        return mode.pair().modeNames().stream()
                .filter(other -> own.isPresent()
                        && compilation(mode, other)
                                .filter(theirs ->
                                        theirs.leaves().equals(own.orElseThrow().leaves()))
                                .filter(theirs -> sameDirection
                                        == (DixOptions.parse(theirs.options()).direction()
                                                == DixOptions.parse(own.orElseThrow()
                                                                .options())
                                                        .direction()))
                                .isPresent())
                .toList();
    }

    /** How the named mode of the same pair compiles its bilingual dictionary; empty if it cannot be read. */
    static Optional<Recipe> compilation(Snapshot mode, String name) {
        try {
            return mode.ofMode(name, RunOptions.DEFAULT).buildStep(StageKind.BILINGUAL, DixTools.LT_COMP);
        } catch (InputException oddMode) {
            return Optional.empty();
        }
    }
}
