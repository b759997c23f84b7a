package org.pairwright.engine.outside;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/** Apertium's own programs: where they are, which package brings them, and which calls need no consent. */
public final class KnownPrograms {
    private static final Map<String, List<String>> BY_PACKAGE = Map.of(
            "apertium", List.of("apertium", "apertium-tagger"),
            "apertium-anaphora", List.of("apertium-anaphora"),
            "apertium-lex-tools", List.of("lrx-proc"),
            "apertium-lex-tools-dev", List.of("lrx-comp"),
            "apertium-recursive", List.of("rtx-proc", "rtx-comp"),
            "apertium-separable", List.of("lsx-proc"),
            "cg3", List.of("cg-proc", "cg-comp", "cg-conv", "cg-mwesplit", "vislcg3"),
            "lttoolbox", List.of("lt-proc", "lt-tmxproc"),
            "lttoolbox-dev", List.of("lsx-comp", "lt-comp", "lt-print", "lt-trim"),
            "make", List.of("make"));

    private KnownPrograms() {}

    public static Optional<String> debianPackage(String program) {
        if (program.matches("hfst-[a-z0-9-]+")) {
            return Optional.of("hfst");
        }
        return BY_PACKAGE.entrySet().stream()
                .filter(entry -> entry.getValue().contains(program))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /**
     * Whether the call is a known stage program that only filters its input: called by its bare name, with known
     * options and one file to read. Anything else needs the user's consent. Ask again when that file has changed.
     */
    public static boolean isHarmless(List<String> command, Path workingFolder) {
        return KnownCall.of(command)
                .filter(call -> !call.startsPrograms(workingFolder))
                .isPresent();
    }

    /** What to tell the user if the program cannot be run; empty if it is there. */
    public static Optional<Diagnostic> missing(String program, Path workingFolder) {
        return find(program, workingFolder).isPresent() ? Optional.empty() : Optional.of(notInstalled(program));
    }

    static Path require(String program, Path workingFolder) {
        return find(program, workingFolder).orElseThrow(() -> new InputException(List.of(notInstalled(program))));
    }

    public static Optional<Path> find(String program, Path workingFolder) {
        return find(program, workingFolder, Objects.requireNonNullElse(System.getenv("PATH"), ""));
    }

    /** Relative entries of the search path are left out: they would let a pair's own file stand for a program. */
    static Optional<Path> find(String program, Path workingFolder, String searchPath) {
        if (program.contains("/") || program.contains(File.separator)) {
            return executable(workingFolder.toAbsolutePath().toString(), program);
        }
        return Stream.of(searchPath.split(File.pathSeparator, 0))
                .filter(folder -> new File(folder).isAbsolute())
                .flatMap(folder -> executable(folder, program).stream())
                .findFirst();
    }

    private static Optional<Path> executable(String folder, String program) {
        try {
            return Stream.of(program, program + ".exe")
                    .map(Path.of(folder)::resolve)
                    .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Diagnostic notInstalled(String program) {
        return Diagnostic.error(
                null,
                "The program " + program + " is not installed.",
                debianPackage(program)
                        .map(name -> "Install the Debian package " + name + ".")
                        .orElse("Install it, or check its name and that it is executable."));
    }
}
