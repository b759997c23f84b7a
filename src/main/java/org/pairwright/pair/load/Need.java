package org.pairwright.pair.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Severity;
import org.pairwright.source.SourceLocation;

/** Something that only the user can do for a mode. */
public sealed interface Need {
    /** In words, for wherever there is no button. */
    Diagnostic diagnostic();

    /** Whether there is nothing to run. An outdated file still runs in the window's trace, under a banner. */
    default boolean stopsStage() {
        return true;
    }

    /** The mode calls something other than Apertium's known programs. See {@code Pair.allow}. */
    record Consent(ProgramCall call, SourceLocation at) implements Need {
        public String command() {
            return call.words().stream().map(ShellLine::quote).collect(Collectors.joining(" "));
        }

        @Override
        public Diagnostic diagnostic() {
            return Diagnostic.error(
                    at,
                    "The mode runs a command that is not one of Apertium's: " + command() + ".",
                    "If you trust this pair, agree to it in the window, or with: pairwright allow -d DIR MODE");
        }
    }

    /** A program is not installed. The diagnostic names its Debian package. */
    record Program(String program, Diagnostic diagnostic) implements Need {}

    /**
     * Only {@code make} can build a file, so edits to its sources show only after that. See {@code Pair.make}.
     *
     * @param folder where to run it
     * @param changed the sources that the file was not built from as they are now
     */
    record Make(Path built, Path folder, List<Path> changed) implements Need {
        /** Make goes by times alone, so it passes over a change whose time says otherwise. */
        public List<Path> misdated() {
            return changed.stream()
                    .filter(source -> !BuiltFiles.timeOf(source).isAfter(BuiltFiles.timeOf(built))
                            || BuiltFiles.timeOf(source).isAfter(Instant.now()))
                    .toList();
        }

        boolean isMet() {
            return changed.isEmpty() && Files.exists(built);
        }

        @Override
        public boolean stopsStage() {
            return !Files.exists(built);
        }

        @Override
        public Diagnostic diagnostic() {
            String state = stopsStage() ? "it has not been built" : namesOf(changed) + " changed after it was built";
            String first = stopsStage() || misdated().isEmpty()
                    ? ""
                    : ", after saving " + namesOf(misdated()) + " again, since make goes by file times";
            return Diagnostic.error(
                    SourceLocation.of(built),
                    "Only make can build this file, and " + state + ".",
                    "Run make in " + folder + first + ".");
        }
    }

    /**
     * No Makefile says which source gives this binary. See {@code Pair.rememberSource}.
     *
     * @param suspects the sources beside it that give no other file; after a load, those that changed since it was built
     */
    record Source(Path binary, DataFile holds, List<Path> suspects) implements Need {
        @Override
        public boolean stopsStage() {
            return !Files.exists(binary);
        }

        @Override
        public Diagnostic diagnostic() {
            boolean built = Files.exists(binary);
            return new Diagnostic(
                    built && suspects.isEmpty() ? Severity.WARNING : Severity.ERROR,
                    SourceLocation.of(binary),
                    (built ? "No" : "The file does not exist, and no") + " Makefile rule says which source gives it"
                            + (built && !suspects.isEmpty()
                                    ? ", and " + namesOf(suspects) + " changed after it was built."
                                    : "."),
                    "Build it, or name its source in the window or with: pairwright source -d DIR BINARY SOURCE");
        }
    }

    private static String namesOf(List<Path> files) {
        return files.stream().map(file -> file.getFileName().toString()).collect(Collectors.joining(", "));
    }
}
