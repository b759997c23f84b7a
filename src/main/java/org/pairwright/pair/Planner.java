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
import java.util.stream.Stream;
import org.pairwright.engine.outside.Environment;
import org.pairwright.engine.outside.KnownPrograms;
import org.pairwright.engine.pipeline.CoreProgram;
import org.pairwright.engine.pipeline.CoreProgram.DataFile;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.pair.load.Need;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.pair.recipe.Tool;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Decides, for each program of a mode, which recipes give its files and what the user must settle first. */
final class Planner {
    private final Path folder;
    private final Function<Path, Recipe> recipes;
    private final Predicate<Path> isOwn;
    private final Supplier<Set<Path>> explained;

    /**
     * Plans for one pair.
     *
     * @param isOwn tells the files of a pair under development, which behave as freshly built
     * @param explained gives the sources that some mode is known to be made from
     */
    Planner(Path folder, Function<Path, Recipe> recipes, Predicate<Path> isOwn, Supplier<Set<Path>> explained) {
        this.explained = explained;
        this.folder = folder;
        this.recipes = recipes;
        this.isOwn = isOwn;
    }

    StagePlan plan(ProgramCall call, SourceLocation at) {
        try {
            return CoreProgram.of(call).map(this::planCore).orElseGet(() -> planOutside(call));
        } catch (InputException e) {
            throw new InputException(e.diagnostics().stream()
                    .map(found -> found.at() == null ? Diagnostic.error(at, found.problem(), found.remedy()) : found)
                    .toList());
        }
    }

    private StagePlan planCore(CoreProgram program) {
        StageKind kind = StageKind.of(program.call());
        Map<String, Recipe> files = new LinkedHashMap<>();
        List<Need> needs = new ArrayList<>();
        for (DataFile file : program.files()) {
            Path path = folder.resolve(file.name()).normalize();
            switch (file.role()) {
                case TRANSFER_PATTERNS -> {
                    Path rules = folder.resolve(program.files().get(0).name()).normalize();
                    if (!isOwn.test(rules) && !isXml(path)) {
                        files.put(file.name(), Recipe.of(path));
                    }
                }
                case DICTIONARY, SELECTION_RULES -> {
                    Recipe recipe = compiledIfSource(recipes.apply(path), file, kind);
                    files.put(file.name(), recipe);
                    if (recipe.equals(Recipe.of(path)) && isOwn.test(path)) {
                        sourceOf(path, kind == StageKind.TRANSFER ? StageKind.BILINGUAL : kind)
                                .ifPresent(needs::add);
                    }
                }
                case TAGGER_MODEL, TRANSFER_RULES -> files.put(file.name(), recipes.apply(path));
            }
        }
        return new StagePlan(kind, program.call(), files, needs);
    }

    /** A built file with no source beside it, such as one copied from an installed pair, leaves nothing to ask. */
    private Optional<Need> sourceOf(Path binary, StageKind stage) {
        if (!Files.exists(binary)) {
            return Optional.of(new Need.Source(binary, stage, List.of()));
        }
        try (Stream<Path> beside = Files.list(Objects.requireNonNull(binary.getParent()))) {
            List<Path> sources = beside.filter(
                            file -> SourceLanguages.ofSource(file).isPresent())
                    .sorted()
                    .toList();
            if (sources.isEmpty()) {
                return Optional.empty();
            }
            SourceLanguage language =
                    stage == StageKind.SELECTION ? SourceLanguages.SELECTION : SourceLanguages.DICTIONARY;
            Set<Path> others = explained.get();
            List<Path> suspects = sources.stream()
                    .filter(file -> SourceLanguages.ofSource(file).orElseThrow() == language && !others.contains(file))
                    .toList();
            return Optional.of(new Need.Source(binary, stage, suspects));
        } catch (IOException e) {
            return Optional.of(new Need.Source(binary, stage, List.of()));
        }
    }

    /** Every file behind an argument of the call. */
    Stream<Path> filesBehind(ProgramCall call) {
        return call.arguments().stream()
                .flatMap(argument -> asPath(argument).stream())
                .flatMap(file -> recipes.apply(file).steps())
                .map(Recipe::target);
    }

    private StagePlan planOutside(ProgramCall call) {
        Map<String, Recipe> files = new LinkedHashMap<>();
        for (String argument : call.arguments()) {
            asPath(argument).ifPresent(path -> {
                Recipe recipe = recipes.apply(path);
                if (!recipe.equals(Recipe.of(path)) || Files.isRegularFile(path) || argument.endsWith(".bin")) {
                    files.put(argument, recipe.asFile());
                }
            });
        }
        List<Need> needs = new ArrayList<>();

        String program = Environment.without(call.words()).get(0);
        KnownPrograms.missing(program, folder).ifPresent(missing -> needs.add(new Need.Program(program, missing)));
        return new StagePlan(StageKind.of(call), call, files, needs);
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

    /** A source may stand for its binary. Generators are the dictionaries that are read from right to left. */
    private static Recipe compiledIfSource(Recipe recipe, DataFile file, StageKind kind) {
        if (recipe.tool() != Tool.NONE || !isXml(recipe.target())) {
            return recipe;
        }
        return file.role() == CoreProgram.Role.SELECTION_RULES
                ? new Recipe(Tool.LRX_COMP, List.of(), List.of(recipe), recipe.target())
                : new Recipe(
                        Tool.LT_COMP,
                        List.of(kind == StageKind.GENERATION ? "rl" : "lr"),
                        List.of(recipe),
                        recipe.target());
    }

    private static boolean isXml(Path file) {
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
