package org.pairwright.app.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.output.OutputGuard;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command with its console. It exits with 0 unless it throws, or says that it has found something wrong. */
abstract class Subcommand implements Callable<Integer> {
    /** Set by the factory in {@link Pairwright}. */
    @SuppressWarnings("NullAway.Init")
    Console console;

    @Spec
    private @Nullable CommandSpec spec;

    private int status;

    abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        run();
        return status;
    }

    final void failIf(boolean failed) {
        status = failed ? 1 : 0;
    }

    /** Prints a line of the result. */
    final void print(String line) {
        console.out().println(line);
    }

    /** Prints a line on standard error. */
    final void note(String line) {
        console.err().println(line);
    }

    /** For the files that a command writes into a folder, whose names only it knows. */
    final OutputGuard outputGuard() {
        return new FileArguments(Objects.requireNonNull(spec), console).guard();
    }
}
