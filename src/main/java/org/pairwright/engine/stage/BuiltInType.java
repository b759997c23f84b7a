package org.pairwright.engine.stage;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A stage type that runs in this process. What it refuses by name runs outside instead. */
public abstract class BuiltInType extends StageType {
    protected BuiltInType(Program program, StageDescription description, ToolNames names) {
        super(program, description, names);
    }

    /** Names a flag that only the installed program has, such as {@code -s}. */
    public Optional<String> unsupportedFlag(Arguments arguments) {
        return Optional.empty();
    }

    /**
     * Makes the stage from its {@link #files}.
     *
     * @throws UnsupportedException for a file that only the installed program can run
     */
    public abstract Stage load(Arguments arguments, BuildInputs files);

    /** A sentence for each way in which these installed files behave otherwise than a fresh build of them would. */
    public List<String> differencesFromFreshBuild(List<Path> files, ApertiumRelease release) {
        return List.of();
    }
}
