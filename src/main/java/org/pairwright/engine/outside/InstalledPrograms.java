package org.pairwright.engine.outside;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/** Finds installed programs. */
public final class InstalledPrograms {

    private InstalledPrograms() {}

    /** What to tell the user if the program cannot be run; empty if it is there. The package may be empty too. */
    public static Optional<Diagnostic> missing(String program, String debianPackage, Path workingFolder) {
        return find(program, workingFolder).isPresent()
                ? Optional.empty()
                : Optional.of(notInstalled(program, debianPackage));
    }

    public static Path require(String program, String debianPackage, Path workingFolder) {
        return find(program, workingFolder)
                .orElseThrow(() -> new InputException(List.of(notInstalled(program, debianPackage))));
    }

    public static Optional<Path> find(String program, Path workingFolder) {
        return find(program, workingFolder, Objects.requireNonNullElse(System.getenv("PATH"), ""));
    }

    /** Relative entries of the search path are left out: they would let a pair's own file stand for a program. */
    public static Optional<Path> find(String program, Path workingFolder, String searchPath) {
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

    private static Diagnostic notInstalled(String program, String debianPackage) {
        return Diagnostic.error(
                null,
                "The program " + program + " is not installed.",
                debianPackage.isEmpty()
                        ? "Install it, or check its name and that it is executable."
                        : "Install the Debian package " + debianPackage + ".");
    }
}
