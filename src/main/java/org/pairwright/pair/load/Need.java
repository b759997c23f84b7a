package org.pairwright.pair.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.engine.pipeline.ProgramCall;
import org.pairwright.engine.pipeline.StageKind;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Severity;
import org.pairwright.source.SourceLocation;

/** Something that only the user can do for a mode. */
public sealed interface Need {
    /** In words, for wherever there is no button. */
    Diagnostic diagnostic();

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
     * The pair's own script builds a file, so edits to its sources show only after {@code make}. See {@code Pair.make}.
     *
     * @param folder where to run it
     * @param outdated whether the file is missing, or older than a source
     */
    record Make(Path built, Path folder, List<Path> sources, boolean outdated) implements Need {
        @Override
        public Diagnostic diagnostic() {
            String names = sources.stream()
                    .map(source -> source.getFileName().toString())
                    .collect(Collectors.joining(", "));
            String state =
                    !Files.exists(built) ? ", and has not yet" : outdated ? ", and has not since the last edit" : "";
            return new Diagnostic(
                    Files.exists(built) ? Severity.WARNING : Severity.ERROR,
                    SourceLocation.of(built),
                    "The pair's own script builds this file" + state + ".",
                    "Run make in " + folder + (names.isEmpty() ? "." : " after editing " + names + "."));
        }
    }

    /** No Makefile says which source gives this binary. See {@code Pair.rememberSource}. */
    record Source(Path binary, StageKind stage) implements Need {
        @Override
        public Diagnostic diagnostic() {
            boolean built = Files.exists(binary);
            return new Diagnostic(
                    built ? Severity.WARNING : Severity.ERROR,
                    SourceLocation.of(binary),
                    (built ? "No" : "The file does not exist, and no") + " Makefile rule says which source gives it.",
                    "Build it, or name its source in the window or with: pairwright source -d DIR BINARY SOURCE");
        }
    }
}
