package org.pairwright.pair.check;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.dictionary.dix.DixTools;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.pair.Pair;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.recipe.Recipe;

/** The sources of a mode, and what the mode does with each. */
final class ModeSources {
    private ModeSources() {}

    /** Rules are held against the {@code bilingual} dictionary, which is asked for only if the mode has any. */
    static Map<Path, FileUsage> of(Pair pair, String mode, Supplier<Optional<Lexicon>> bilingual) {
        List<Recipe> compilations = pair.plans(mode, RunOptions.DEFAULT).stream()
                .flatMap(plan -> plan.files().values().stream())
                .flatMap(Recipe::steps)
                .filter(step -> step.tool() == DixTools.LT_COMP)
                .toList();
        Map<Path, FileUsage> sources = new LinkedHashMap<>();
        for (SourceFile source : pair.sources(mode)) {
            if (pair.isInstalled() || source.effect() != SourceFile.Effect.READ_ONLY) {
                sources.put(
                        source.path(),
                        new FileUsage(
                                directions(source.path(), compilations),
                                source.language().hasRules()
                                        ? bilingual.get().map(Set::of).orElse(Set.of())
                                        : Set.of()));
            }
        }
        return sources;
    }

    private static Set<DixDirection> directions(Path file, List<Recipe> compilations) {
        return compilations.stream()
                .filter(step -> step.input(0).leaves().contains(file))
                .map(step -> DixOptions.parse(step.options()).direction())
                .filter(direction -> direction != DixDirection.UNRESTRICTED)
                .collect(Collectors.toUnmodifiableSet());
    }
}
