package org.pairwright.pair;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.Preprocessor;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.engine.stage.StageDescription;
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
            Map<String, String> extensions = new HashMap<>();
            plan.program().files().stream()
                    .filter(file -> file.holds().use() == DataFile.Use.SOURCE)
                    .forEach(file -> extensions.put(file.name(), file.holds().extension()));
            plan.files()
                    .forEach((name, recipe) -> files.visit(
                            recipe,
                            plan.program().description(),
                            extensions.getOrDefault(name, ""),
                            plan.runsOutside() ? Effect.ON_SAVE : Effect.AS_TYPED));
        }
        return List.copyOf(files.found.values());
    }

    /** The language that is usually written in files with this extension. */
    static Optional<SourceLanguage> language(String extension) {
        return SourceLanguages.ofSource(Path.of("source." + extension));
    }

    /** The extension is the usual one of what the step above reads, for a file whose own name does not tell. */
    private void visit(Recipe recipe, StageDescription stage, String extension, Effect effect) {
        Path file = recipe.target();
        if (recipe.isLeaf()) {
            SourceLanguages.ofSource(file)
                    .or(() -> language(extension))
                    .ifPresent(known -> found.putIfAbsent(
                            file,
                            new SourceFile(
                                    file,
                                    known,
                                    stage,
                                    isInstalled.test(file) ? Effect.READ_ONLY : effect,
                                    !file.startsWith(folder))));
            return;
        }
        String first = recipe.tool() instanceof SourceCompiler<?> compiler
                ? compiler.extension()
                : recipe.tool() instanceof Preprocessor ? extension : "";
        Effect shows = recipe.isScript()
                ? Effect.AFTER_MAKE
                : recipe.runsOutside() && effect == Effect.AS_TYPED ? Effect.ON_SAVE : effect;
        // The bilingual dictionary that trims an analyser is listed at its own stage.
        for (int i = 0; i < (recipe.trims() ? 1 : recipe.inputs().size()); i++) {
            visit(recipe.input(i), stage, i == 0 ? first : "", shows);
        }
    }
}
