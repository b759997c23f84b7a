package org.pairwright.pair;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.pair.load.Need;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Decides, for each program of a mode, which recipes give its files and what the user must settle first. */
final class Planner {
    private final Path folder;
    private final Function<Path, Recipe> recipes;
    private final UnaryOperator<Recipe> withIncludes;
    private final Predicate<Path> isOwn;
    private final Supplier<Set<Path>> explained;

    /**
     * Plans for one pair.
     *
     * @param isOwn tells the files of a pair under development, which behave as freshly built
     * @param explained gives the sources that some mode is known to be made from
     */
    Planner(
            Path folder,
            Function<Path, Recipe> recipes,
            UnaryOperator<Recipe> withIncludes,
            Predicate<Path> isOwn,
            Supplier<Set<Path>> explained) {
        this.withIncludes = withIncludes;
        this.explained = explained;
        this.folder = folder;
        this.recipes = recipes;
        this.isOwn = isOwn;
    }

    StagePlan plan(ProgramCall call, SourceLocation at) {
        try {
            StageCall program = StageTypes.parse(call);
            return program.builtIn().map(type -> planInside(program, type)).orElseGet(() -> planOutside(program));
        } catch (InputException e) {
            throw new InputException(e.diagnostics().stream()
                    .map(found -> found.at() == null ? Diagnostic.error(at, found.problem(), found.remedy()) : found)
                    .toList());
        }
    }

    private StagePlan planInside(StageCall program, BuiltInType type) {
        Map<String, Recipe> files = new LinkedHashMap<>();
        List<Need> needs = new ArrayList<>();
        Path previous = folder;
        for (StageCall.FileArgument file : program.files()) {
            Path path = folder.resolve(file.name()).normalize();
            switch (file.holds().use()) {
                case BY_PRODUCT -> {
                    if (!isOwn.test(previous) && !isSource(path)) {
                        files.put(file.name(), Recipe.of(path));
                    }
                }
                case COMPILED -> {
                    Recipe recipe = compiledIfSource(recipes.apply(path), file.holds());
                    files.put(file.name(), recipe);
                    if (recipe.equals(Recipe.of(path)) && isOwn.test(path)) {
                        sourceOf(path, file.holds()).ifPresent(needs::add);
                    }
                }
                case PLAIN, SOURCE -> files.put(file.name(), recipes.apply(path));
            }
            previous = path;
        }
        return new StagePlan(program, type, files, needs);
    }

    /** A built file with no source beside it, such as one copied from an installed pair, leaves nothing to ask. */
    private Optional<Need> sourceOf(Path binary, DataFile holds) {
        if (!Files.exists(binary)) {
            return Optional.of(new Need.Source(binary, holds, List.of()));
        }
        try (Stream<Path> beside = Files.list(Objects.requireNonNull(binary.getParent()))) {
            List<Path> sources = beside.filter(
                            file -> SourceLanguages.ofSource(file).isPresent())
                    .sorted()
                    .toList();
            if (sources.isEmpty()) {
                return Optional.empty();
            }
            Optional<SourceLanguage> language = SourceFiles.language(holds.extension());
            Set<Path> others = explained.get();
            List<Path> suspects = sources.stream()
                    .filter(file -> SourceLanguages.ofSource(file).equals(language) && !others.contains(file))
                    .toList();
            return Optional.of(new Need.Source(binary, holds, suspects));
        } catch (IOException e) {
            return Optional.of(new Need.Source(binary, holds, List.of()));
        }
    }

    /** Every file behind an argument of the call. */
    Stream<Path> filesBehind(ProgramCall call) {
        return call.arguments().stream()
                .flatMap(argument -> asPath(argument).stream())
                .flatMap(file -> recipes.apply(file).steps())
                .map(Recipe::target);
    }

    private StagePlan planOutside(StageCall program) {
        Map<String, Recipe> files = new LinkedHashMap<>();
        for (String argument : program.call().arguments()) {
            asPath(argument).ifPresent(path -> {
                Recipe recipe = recipes.apply(path);
                if (!recipe.equals(Recipe.of(path)) || Files.isRegularFile(path) || argument.endsWith(".bin")) {
                    files.put(argument, recipe);
                }
            });
        }
        return StagePlan.outside(program, files, folder);
    }

    private Optional<Path> asPath(String argument) {
        try {
            return argument.startsWith("-")
                    ? Optional.empty()
                    : Optional.of(folder.resolve(argument).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** A source may stand for its binary. */
    private Recipe compiledIfSource(Recipe recipe, DataFile file) {
        return recipe.isLeaf() && isSource(recipe.target())
                ? withIncludes.apply(new Recipe(
                        Objects.requireNonNull(file.tool()), file.options(), List.of(recipe), recipe.target()))
                : recipe;
    }

    private static boolean isSource(Path file) {
        if (file.toString().endsWith(".bin") || !Files.isRegularFile(file)) {
            return SourceLanguages.ofSource(file).isPresent();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return SourceLanguages.ofSource(file).isPresent()
                    || new String(in.readNBytes(100), UTF_8).matches("(?s)\uFEFF?\\s*<[?!a-z].*");
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }
}
