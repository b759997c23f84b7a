package org.pairwright.pair.modes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.ProgramCall;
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
        if (pipelines.size() != 1
                || pipelines.get(0).stream().anyMatch(command -> command.input() != null || command.output() != null)) {
            throw new InputException(
                    at,
                    "The mode is not a plain chain of programs joined by |, and Pairwright runs no shell.",
                    "Close any open quote, and move other shell syntax into a script that the mode calls.");
        }
        return pipelines.get(0).stream()
                .map(command -> ProgramCall.of(command.words()))
                .toList();
    }

    private static String nameOf(Path file) {
        String name = file.getFileName().toString();
        return name.substring(0, name.length() - SUFFIX.length());
    }
}
