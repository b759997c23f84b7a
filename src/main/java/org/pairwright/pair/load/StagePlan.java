package org.pairwright.pair.load;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.pair.recipe.Recipe;

/**
 * One program of a mode, and where its data comes from.
 *
 * @param files the recipe for each argument that names a file which the stage reads, in the call's order
 * @param needs what the user has to settle about it
 */
public record StagePlan(StageKind kind, ProgramCall call, Map<String, Recipe> files, List<Need> needs) {
    public StagePlan {
        files = Collections.unmodifiableMap(new LinkedHashMap<>(files));
        needs = List.copyOf(needs);
    }

    /** The recipe of the first file: the dictionary, the model or the rules. */
    public Optional<Recipe> mainRecipe() {
        return files.values().stream().findFirst();
    }
}
