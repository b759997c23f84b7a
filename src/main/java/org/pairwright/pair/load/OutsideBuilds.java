package org.pairwright.pair.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pairwright.engine.outside.OutsideCommand;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.pair.modes.ShellLine.Command;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.pair.recipe.Tool;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Gives a recipe's result as a file, running the outside compilers that it needs on the saved sources. */
final class OutsideBuilds {
    private final CacheFolder cache;

    OutsideBuilds(CacheFolder cache) {
        this.cache = cache;
    }

    synchronized Path file(Recipe recipe, Snapshot snapshot) {
        if (recipe.isRead()) {
            if (!Files.exists(recipe.target())) {
                throw InputException.cannotRead(recipe.target(), new NoSuchFileException(""));
            }
            return recipe.target();
        }
        if (recipe.tool() != Tool.OUTSIDE_COMPILER) {
            throw new InputException(
                    SourceLocation.of(recipe.target()),
                    "It is not built as the kind of file that its program reads.",
                    "Check the mode and the Makefile.");
        }
        Path folder = cache.fileFor(recipe, "");
        Path result = folder.resolve(DiskFiles.digest(snapshot.savedFingerprint(recipe)) + "."
                + recipe.target().getFileName());
        if (!isWhole(result)) {
            List<Path> inputs =
                    recipe.inputs().stream().map(input -> file(input, snapshot)).toList();
            try {
                compile(recipe, inputs, folder, result);
            } catch (IOException e) {
                throw InputException.cannotWrite(result, e);
            }
        }
        return result;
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

    private void compile(Recipe recipe, List<Path> inputs, Path folder, Path result) throws IOException {
        cache.prepare();
        if (Files.isSymbolicLink(folder)) {
            Files.delete(folder);
        }
        Files.createDirectories(folder);
        Path draft = folder.resolve("draft" + System.nanoTime());
        Map<String, String> files = new HashMap<>(Map.of(Recipe.OUTPUT, draft.toString()));
        for (int i = 0; i < inputs.size(); i++) {
            files.put(Recipe.placeOf(i), inputs.get(i).toString());
        }
        try {
            OutsideCommand.Result ran = command(recipe, files, folder).run(line -> {});
            if (!ran.succeeded()) {
                throw new InputException(ran.diagnostics(recipe.leaves().get(0)));
            }
            removeOlderResults(folder);
            AtomicFiles.write(digestFile(result), DiskFiles.digest(AtomicFiles.read(draft)));
            Files.move(draft, result, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static OutsideCommand command(Recipe recipe, Map<String, String> files, Path folder) {
        List<Command> commands =
                ShellLine.parse(recipe.options().get(0)).orElseThrow().get(0);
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

    private static void removeOlderResults(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(file -> !file.getFileName().toString().startsWith("draft"))
                    .toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}
