package org.pairwright.engine.stage;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A Makefile command that we understand. We do the work of a {@link Preprocessor} or a {@link SourceCompiler}
 * ourselves. Any other is left to {@code make}, unless it {@link #mayRunOutside}.
 */
public class BuildTool {
    private final String name;

    public BuildTool(String name) {
        this.name = name;
    }

    /** The command. A Makefile may give it a folder, the prefix {@code apertium-} or a script's extension. */
    public final String name() {
        return name;
    }

    /** Empty if the command uses the tool in a way that we do not know. */
    public Optional<MakeCommand.Use> read(MakeCommand command) {
        return command.asConversion();
    }

    /** Whether the installed command may be run unasked, as {@code NAME OPTIONS INPUT OUTPUT}. It writes nothing else. */
    public boolean mayRunOutside() {
        return false;
    }

    /**
     * The other files that compiling the source reads, whether or not the Makefile says so. They need not exist.
     *
     * @param texts gives a file's text, which is empty if it cannot be read
     */
    public List<Path> includes(Path source, Function<Path, String> texts) {
        return List.of();
    }

    /** What stands for one of its inputs in a command that runs outside. */
    public static String placeOf(int input) {
        return "%input" + input + "%";
    }

    @Override
    public final String toString() {
        return name;
    }
}
