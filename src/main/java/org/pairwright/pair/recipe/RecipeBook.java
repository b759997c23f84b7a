package org.pairwright.pair.recipe;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.pair.make.Makefile;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** Works out recipes from the Makefiles of a pair and of the language packages that it draws on. */
public final class RecipeBook {
    private static final int LONGEST_CHAIN = 60;
    /** Built files lie in a package's folder or in one just below it, such as {@code .deps}. */
    private static final int DEEPEST_SUBFOLDER = 2;

    private final Path pair;
    private final InstalledModes installed;
    private final Map<Path, Recipe> told;
    private final Map<Path, String> drafts;
    private final Map<Path, Optional<Makefile>> makefiles = new HashMap<>();
    private final Map<Path, Recipe> known = new HashMap<>();
    private final Set<Path> underWay = new HashSet<>();
    private final List<Inclusion> inclusions = new ArrayList<>();

    /** What a source includes, and the files that were read to learn that. */
    private record Inclusion(BuildTool tool, Path source, List<Path> included, Set<Path> read) {}

    /** {@code told} holds the recipes that the user gave for files that no Makefile explains. */
    public RecipeBook(Path pair, InstalledModes installed, Map<Path, Recipe> told, Map<Path, String> drafts) {
        this.drafts = drafts;
        this.pair = pair;
        this.installed = installed;
        this.told = Map.copyOf(told);
    }

    public synchronized Recipe recipeFor(Path file) {
        Recipe recipe = known.get(file);
        if (recipe != null) {
            return recipe;
        }
        // Like make, drop a circular dependency.
        if (underWay.size() > LONGEST_CHAIN || !underWay.add(file)) {
            return Recipe.of(file);
        }
        try {
            recipe = orBuiltFile(
                    fromMakefile(file).orElseGet(() -> withIncludes(told.getOrDefault(file, Recipe.of(file)))), file);
            known.put(file, recipe);
            return recipe;
        } finally {
            underWay.remove(file);
        }
    }

    /** The files that the recipes so far were worked out from. */
    public synchronized List<Path> filesRead() {
        Stream<Path> rules =
                makefiles.values().stream().flatMap(Optional::stream).flatMap(makefile -> makefile.files().stream());
        return Stream.concat(rules, inclusions.stream().flatMap(inclusion -> inclusion.read.stream()))
                .toList();
    }

    /** Whether unsaved edits make a source that we compile include other files than the recipes so far say. */
    public synchronized boolean isOutdatedBy(Map<Path, String> others) {
        return inclusions.stream()
                .filter(known ->
                        known.tool instanceof SourceCompiler<?> && !Collections.disjoint(known.read, others.keySet()))
                .anyMatch(known ->
                        !inclusion(known.tool, known.source, others).included.equals(known.included));
    }

    /** For a step that no Makefile gives: the same with the files that its source includes. */
    public Recipe withIncludes(Recipe step) {
        if (step.isRead()) {
            return step;
        }
        List<Recipe> inputs = new ArrayList<>(step.inputs());
        includedBy(step.tool(), step.input(0).target()).forEach(file -> inputs.add(Recipe.of(file)));
        return new Recipe(step.tool(), step.options(), inputs, step.target());
    }

    synchronized List<Path> includedBy(BuildTool tool, Path source) {
        Inclusion inclusion = inclusions.stream()
                .filter(known -> known.tool.equals(tool) && known.source.equals(source))
                .findFirst()
                .orElse(null);
        if (inclusion == null) {
            inclusion = inclusion(tool, source, drafts);
            inclusions.add(inclusion);
        }
        return inclusion.included.stream().filter(Files::isRegularFile).toList();
    }

    private static Inclusion inclusion(BuildTool tool, Path source, Map<Path, String> drafts) {
        Set<Path> read = new HashSet<>();
        List<Path> included = tool.includes(source, file -> {
            read.add(file);
            try {
                return Files.isRegularFile(file)
                        ? TextFile.read(file, drafts.get(file)).text()
                        : "";
            } catch (InputException reportedByItsCompiler) {
                return "";
            }
        });
        return new Inclusion(tool, source, included, read);
    }

    private Optional<Recipe> fromMakefile(Path file) {
        Path folder = file.getParent();
        for (int up = 0; folder != null && up <= DEEPEST_SUBFOLDER; up++, folder = folder.getParent()) {
            Optional<Recipe> recipe = fromMakefileIn(folder, file);
            if (recipe.isPresent() || pair.startsWith(folder)) {
                return recipe;
            }
        }
        return Optional.empty();
    }

    private Optional<Recipe> fromMakefileIn(Path folder, Path file) {
        try {
            return makefiles
                    .computeIfAbsent(
                            folder, place -> Makefile.find(place).map(found -> Makefile.read(found, installed, drafts)))
                    .flatMap(makefile ->
                            makefile.ruleFor(file).map(rule -> RuleReader.read(makefile, rule, file, this)));
        } catch (InvalidPathException e) {
            throw InputException.badName(SourceLocation.of(Makefile.find(folder).orElse(folder)), e);
        }
    }

    /**
     * A built file stands in for what we cannot make: another package's sources, or what a script should have left. It
     * is still held against the sources that are there.
     */
    private Recipe orBuiltFile(Recipe recipe, Path file) {
        if (!Files.exists(file)) {
            return recipe;
        }
        boolean lacksSource = recipe.leaves().stream()
                .anyMatch(leaf -> !Files.exists(leaf) && (recipe.isScript() || !leaf.startsWith(pair)));
        if (lacksSource && recipe.leaves().stream().noneMatch(Files::exists)) {
            return Recipe.of(file);
        }
        boolean isOwnScript = recipe.isScript() && recipe.target().equals(file);
        return !isOwnScript && (lacksSource || recipe.scripts().anyMatch(script -> !Files.exists(script.target())))
                ? Recipe.scripted(file, Objects.requireNonNull(file.getParent()), List.of(recipe))
                : recipe;
    }
}
