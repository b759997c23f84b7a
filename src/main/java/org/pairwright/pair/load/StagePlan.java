package org.pairwright.pair.load;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.outside.Environment;
import org.pairwright.engine.outside.InstalledPrograms;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.Diagnostic;

/**
 * One program of a mode, and where its data comes from.
 *
 * @param builtIn what makes its stage; null if the installed program has to run
 * @param files the recipe for each argument that names a file which the stage reads, in the call's order
 * @param needs what the user has to settle about it
 */
public record StagePlan(StageCall program, @Nullable BuiltInType builtIn, Map<String, Recipe> files, List<Need> needs) {
    public StagePlan {
        files = Collections.unmodifiableMap(new LinkedHashMap<>(files));
        needs = List.copyOf(needs);
    }

    /** The plan to run the installed program on these files, in the folder. */
    public static StagePlan outside(StageCall program, Map<String, Recipe> files, Path folder) {
        Map<String, Recipe> built = new LinkedHashMap<>(files);
        built.replaceAll((name, recipe) -> recipe.asFile());
        String name = Environment.without(program.call().words()).get(0);
        String reason = program.type() instanceof BuiltInType type
                ? type.unsupportedFlag(program.arguments())
                        .map(flag -> " Pairwright's own lacks the option " + flag + ".")
                        .orElse("")
                : "";
        List<Need> needs = InstalledPrograms.missing(name, StageTypes.debianPackage(name), folder).stream()
                .<Need>map(missing ->
                        new Need.Program(name, Diagnostic.error(null, missing.problem() + reason, missing.remedy())))
                .toList();
        return new StagePlan(program, null, built, needs);
    }

    public StageRole role() {
        return program.role();
    }

    public ProgramCall call() {
        return program.call();
    }

    public boolean runsOutside() {
        return builtIn == null;
    }

    /** The recipe of the first file: the dictionary, the model or the rules. */
    public Optional<Recipe> mainRecipe() {
        return files.values().stream().findFirst();
    }
}
