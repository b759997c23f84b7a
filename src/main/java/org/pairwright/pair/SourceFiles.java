package org.pairwright.pair;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.CoreProgram;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.pair.SourceFile.Effect;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.recipe.Recipe;

/** Lists the sources behind a mode's stages, in the order of the stages. */
final class SourceFiles {
    private final Map<Path, SourceFile> found = new LinkedHashMap<>();
    private final Path folder;
    private final Predicate<Path> isInstalled;

    private SourceFiles(Path folder, Predicate<Path> isInstalled) {
        this.folder = folder;
        this.isInstalled = isInstalled;
    }

    static List<SourceFile> of(List<StagePlan> plans, Path folder, Predicate<Path> isInstalled) {
        SourceFiles files = new SourceFiles(folder, isInstalled);
        for (StagePlan plan : plans) {
            Optional<CoreProgram> core = CoreProgram.of(plan.call());
            plan.files().forEach((name, recipe) -> {
                boolean isRules = core.stream()
                        .anyMatch(program -> program.files()
                                .contains(new CoreProgram.DataFile(name, CoreProgram.Role.TRANSFER_RULES)));
                files.visit(
                        recipe,
                        plan.kind(),
                        isRules ? SourceLanguages.TRANSFER : null,
                        core.isPresent() ? Effect.AS_TYPED : Effect.ON_SAVE);
            });
        }
        return List.copyOf(files.found.values());
    }

    /** {@code language} is known where the step that reads the file leaves no doubt. */
    private void visit(Recipe recipe, StageKind stage, @Nullable SourceLanguage language, Effect effect) {
        Path file = recipe.target();
        switch (recipe.tool()) {
            case NONE ->
                Optional.ofNullable(language)
                        .or(() -> SourceLanguages.ofSource(file))
                        .ifPresent(known -> found.putIfAbsent(
                                file,
                                new SourceFile(
                                        file,
                                        known,
                                        stage,
                                        isInstalled.test(file) ? Effect.READ_ONLY : effect,
                                        !file.startsWith(folder))));
            case SCRIPT -> recipe.inputs().forEach(input -> visit(input, stage, null, Effect.AFTER_MAKE));
            case OUTSIDE_COMPILER ->
                recipe.inputs()
                        .forEach(input ->
                                visit(input, stage, null, effect == Effect.AS_TYPED ? Effect.ON_SAVE : effect));
            // The bilingual dictionary that trims an analyser is listed at its own stage.
            case LT_TRIM -> visit(recipe.input(0), stage, null, effect);
            case LRX_COMP -> visit(recipe.input(0), stage, SourceLanguages.SELECTION, effect);
            default -> recipe.inputs().forEach(input -> visit(input, stage, language, effect));
        }
    }
}
