package org.pairwright.pair.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pairwright.engine.outside.InstalledPrograms;
import org.pairwright.engine.outside.OutsideCommand;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.pair.modes.ShellLine.Command;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.ScratchFolder;
import org.pairwright.source.SourceLocation;

/** Gives a recipe's result as a file, running the outside compilers that it needs on the saved sources. */
final class OutsideBuilds {
    private final CacheFolder cache;

    OutsideBuilds(CacheFolder cache) {
        this.cache = cache;
    }

    /** {@code ownResults} gives the bytes of the steps that we compile ourselves. It is called under no lock. */
    Path file(Recipe recipe, SourceTexts now, Function<Recipe, byte[]> ownResults) {
        if (recipe.isRead()) {
            if (!Files.exists(recipe.target())) {
                throw InputException.cannotRead(recipe.target(), new NoSuchFileException(""));
            }
            return recipe.target();
        }
        if (!recipe.tool().mayRunOutside() && recipe.writableFormat().isEmpty()) {
            throw new InputException(
                    SourceLocation.of(recipe.target()),
                    "It is not built as the kind of file that its program reads.",
                    "Check the mode and the Makefile.");
        }
        Path result = cache.fileFor(recipe, "")
                .resolve(DiskFiles.digest(now.savedFingerprint(recipe) + compilerVersions(recipe)) + "."
                        + recipe.target().getFileName());
        if (isWhole(result)) {
            return result;
        }
        if (recipe.writableFormat().isPresent()) {
            byte[] compiled = ownResults.apply(recipe);
            return keep(() -> compiled, result, () -> now.isStillTrueOf(recipe));
        }
        List<Path> inputs = recipe.inputs().stream()
                .map(input -> file(input, now, ownResults))
                .toList();
        return keep(() -> compile(recipe, inputs), result, () -> now.isStillTrueOf(recipe));
    }

    /** What a broken or an older compiler made is not taken for what its successor would make. */
    private static List<String> compilerVersions(Recipe recipe) {
        return recipe.steps()
                .filter(step ->
                        step.tool().mayRunOutside() && step.writableFormat().isEmpty())
                .flatMap(step -> commandsOf(step).stream())
                .flatMap(command -> InstalledPrograms.find(command.words().get(0), recipe.target()).stream())
                .map(program ->
                        BuiltFiles.timeOf(program) + " " + program.toFile().length())
                .toList();
    }

    private static List<Command> commandsOf(Recipe recipe) {
        return ShellLine.parse(recipe.shellLine()).orElseThrow().get(0);
    }

    /** Another program reads the result, and might misread a damaged one without a word. */
    private static boolean isWhole(Path result) {
        return Files.isRegularFile(result)
                && Files.isRegularFile(digestFile(result))
                && new String(AtomicFiles.read(digestFile(result)), UTF_8)
                        .equals(DiskFiles.digest(AtomicFiles.read(result)));
    }

    private static Path digestFile(Path result) {
        return result.resolveSibling(result.getFileName() + ".digest");
    }

    /** Whichever of its files a compiler takes for its output, it changes none of the linguist's. */
    private static byte[] compile(Recipe recipe, List<Path> inputs) {
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            Path output = scratch.path().resolve("output");
            Map<String, String> files = new HashMap<>(Map.of(Recipe.OUTPUT, output.toString()));
            for (int i = 0; i < inputs.size(); i++) {
                Path input = recipe.onlyReadsInputs()
                        ? inputs.get(i)
                        : copy(inputs.get(i), scratch.path().resolve("input" + i));
                files.put(BuildTool.placeOf(i), input.toString());
            }
            OutsideCommand.Result ran = command(recipe, files, scratch.path()).run(line -> {});
            // A compiler that meets a full disk may leave an empty file, and say nothing.
            boolean mayBeEmpty = Files.exists(output)
                    && inputs.stream().allMatch(input -> input.toFile().length() == 0);
            if (!ran.succeeded() || (output.toFile().length() == 0 && !mayBeEmpty)) {
                throw new InputException(
                        ran.succeeded() ? List.of(nothingWritten(recipe)) : ran.diagnostics(recipe.leaves()));
            }
            return AtomicFiles.read(output);
        }
    }

    private static Diagnostic nothingWritten(Recipe recipe) {
        return Diagnostic.error(
                SourceLocation.of(recipe.target()),
                "Its compiler did not write it.",
                "Check its command in the Makefile.");
    }

    private static Path copy(Path file, Path folder) {
        Path copy = folder.resolve(file.getFileName());
        AtomicFiles.write(copy, AtomicFiles.read(file));
        return copy;
    }

    private static OutsideCommand command(Recipe recipe, Map<String, String> files, Path folder) {
        List<Command> commands = commandsOf(recipe);
        for (Command command : commands) {
            String program = command.words().get(0);
            InstalledPrograms.require(program, StageTypes.debianPackage(program), folder);
        }
        UnaryOperator<String> placed = word -> files.getOrDefault(word, word);
        String input = commands.get(0).input();
        String output = commands.get(commands.size() - 1).output();
        return new OutsideCommand(
                commands.stream()
                        .map(command -> command.words().stream().map(placed).toList())
                        .toList(),
                folder,
                input == null ? null : Path.of(placed.apply(input)),
                output == null ? null : Path.of(placed.apply(output)));
    }

    /** A result is vouched for only if no source was saved while it was being made. */
    private synchronized Path keep(Supplier<byte[]> maker, Path result, BooleanSupplier isTrue) {
        if (isWhole(result)) {
            return result;
        }
        byte[] compiled = maker.get();
        cache.prepare();
        try {
            clearAround(result);
        } catch (IOException e) {
            throw InputException.cannotWrite(result, e);
        }
        AtomicFiles.write(result, compiled);
        AtomicFiles.write(digestFile(result), isTrue.getAsBoolean() ? DiskFiles.digest(compiled) : "");
        return result;
    }

    /** Removes older results, and links that could lead a write elsewhere. Another process may be using this result. */
    private static void clearAround(Path result) throws IOException {
        Path folder = Objects.requireNonNull(result.getParent());
        if (Files.isSymbolicLink(folder)) {
            Files.delete(folder);
        }
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            for (Path file : files.toList()) {
                if (Files.isSymbolicLink(file)
                        || !file.getFileName()
                                .toString()
                                .contains(result.getFileName().toString())) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
