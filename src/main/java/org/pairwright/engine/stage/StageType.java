package org.pairwright.engine.stage;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * All that is known about one program of a mode. A type of this class runs outside, as the installed program; a
 * {@link BuiltInType} runs in this process.
 */
public abstract class StageType {
    /**
     * The native program.
     *
     * @param flags as {@link Arguments#parse} takes them. List none that makes the program write a file.
     * @param debianPackage empty if it is not known
     */
    public record Program(String name, String flags, String debianPackage) {}

    /** What Apertium's tools call the stage: apertium-regtest in its files, and {@code gendebug} in its modes. */
    public record ToolNames(String regtest, List<String> debugSuffixes) {
        public static final ToolNames UNKNOWN = of("unknown", "NAMEME");

        public static ToolNames of(String regtest, String... debugSuffixes) {
            return new ToolNames(regtest, List.of(debugSuffixes));
        }
    }

    private final Program program;
    private final StageDescription description;
    private final ToolNames names;

    protected StageType(Program program, StageDescription description, ToolNames names) {
        this.program = program;
        this.description = description;
        this.names = names;
    }

    public final Program program() {
        return program;
    }

    /** Whether these flags ask for this type, where several share a program. */
    public boolean accepts(Arguments arguments) {
        return true;
    }

    public StageDescription describe(Arguments arguments) {
        return description;
    }

    /** The call is as the mode has it, perhaps with {@code $1}. */
    public ToolNames toolNames(StageCall call) {
        return names;
    }

    /** The flags that a debugging mode gives the program when it stops there. */
    public List<String> debugFlags() {
        return List.of();
    }

    /** Names what in this call came with Apertium 3.9, such as {@code lt-proc -O}. It then gets a warning under 3.8. */
    public Optional<String> newInCall(Arguments arguments) {
        return Optional.empty();
    }

    /** Finds what came with Apertium 3.9 in the text of its rules, to choose a release for a pair without loading it. */
    public Optional<Pattern> newSyntax() {
        return Optional.empty();
    }

    /** {@link #newInCall} for a program that has gained these flags. */
    protected final Optional<String> firstOfFlags(String letters, Arguments arguments) {
        return arguments.flags().stream()
                .filter(flag -> letters.indexOf(flag.letter()) >= 0)
                .findFirst()
                .map(flag -> program.name() + " -" + flag.letter());
    }

    /** What its file arguments hold, in their order. */
    public List<DataFile> files(Arguments arguments) {
        return List.of();
    }

    /** The Makefile commands that build those files. */
    public List<BuildTool> buildTools() {
        return List.of();
    }

    /** The installed programs that go with it. */
    public List<CompanionProgram> companions() {
        return List.of();
    }

    /** The Makefile rules that {@code @ap_include@} brings for its files. */
    public List<String> includedRules() {
        return List.of();
    }

    /** Whether a call with known flags and nothing but its data files only filters its input. */
    public boolean isFilter(Arguments arguments) {
        return true;
    }

    /** Whether the built files can make such a filter start other programs, so that it needs consent after all. */
    public boolean startsPrograms(Arguments arguments, Path workingFolder) {
        return false;
    }

    /** Whether a NUL gives the output that the end of input would, and leaves the installed program as it started. */
    public boolean forgetsAtNul(Arguments arguments) {
        return false;
    }
}
