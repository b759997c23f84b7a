package org.pairwright.pair.modes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.outside.Environment;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** Reads a {@code .mode} file: one shell pipeline. */
final class ModeFile {
    private static final String SUFFIX = ".mode";

    private ModeFile() {}

    /** The mode files of a pair folder or of a folder of installed data, by their modes' names. */
    static Map<String, Path> under(Path folder) {
        Path modes = folder.resolve("modes");
        if (!Files.isDirectory(modes)) {
            return Map.of();
        }
        try (Stream<Path> files = Files.list(modes)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .collect(Collectors.toMap(ModeFile::nameOf, file -> file, (first, second) -> first, TreeMap::new));
        } catch (IOException e) {
            throw InputException.cannotRead(modes, e);
        }
    }

    static Mode read(Path file) {
        SourceLocation at = new SourceLocation(file, 1, 1);
        String line = TextFile.read(file).text().replaceAll("(?m)^\\h*+#.*$", "");
        return new Mode(nameOf(file), programs(line, at), true, at);
    }

    static List<ProgramCall> programs(String line, SourceLocation at) {
        List<List<ShellLine.Command>> pipelines = ShellLine.parse(line).orElse(List.of());
        // Apertium puts spaces round every |, which makes a pipe of one that a backslash escaped.
        boolean gainsPipe = !pipelines.isEmpty()
                && ShellLine.parse(Mode.withBarsSpaced(line))
                        .filter(spaced ->
                                spaced.get(0).size() == pipelines.get(0).size())
                        .isEmpty();
        if (pipelines.size() != 1
                || gainsPipe
                || line.contains("2>&1")
                || pipelines.get(0).stream().anyMatch(command -> command.input() != null || command.output() != null)) {
            throw new InputException(
                    at,
                    "The mode is not a plain chain of programs joined by |, and Pairwright runs no shell.",
                    "Close any open quote, and move other shell syntax into a script that the mode calls.");
        }
        return pipelines.get(0).stream().map(command -> call(command.words())).toList();
    }

    private static ProgramCall call(List<String> words) {
        if (words.size() > 1 && words.get(0).matches("exec|command")) {
            return call(words.subList(1, words.size()));
        }
        return Environment.isSetting(words.get(0))
                ? new ProgramCall(Environment.PROGRAM, words)
                : ProgramCall.of(words);
    }

    private static String nameOf(Path file) {
        String name = file.getFileName().toString();
        return name.substring(0, name.length() - SUFFIX.length());
    }
}
