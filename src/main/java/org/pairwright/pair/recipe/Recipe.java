package org.pairwright.pair.recipe;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.DataFormat;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * How a file comes about: a tree of build steps whose leaves are the linguist's files.
 *
 * @param options the step's arguments other than its files
 * @param target the file that {@code make} would write, or the file itself for a leaf
 */
public record Recipe(BuildTool tool, List<String> options, List<Recipe> inputs, Path target) {
    public static final String OUTPUT = "%output%";

    private static final BuildTool NONE = new BuildTool("none");

    /** The pair's own script: we use the file that {@code make} built. Its one option is where to run that. */
    private static final BuildTool SCRIPT = new BuildTool("script");

    /** Installed compilers, which we run. Its one option is their {@link #shellLine}. */
    private static final BuildTool OUTSIDE = new BuildTool("outside") {
        @Override
        public boolean mayRunOutside() {
            return true;
        }
    };

    /** A step counts each time that it is used, so that a few dozen rules could make more than can be walked. */
    private static final int MOST_STEPS = 20_000;

    public Recipe {
        options = List.copyOf(options);
        inputs = List.copyOf(inputs);
        if (inputs.stream().flatMap(Recipe::steps).count() > MOST_STEPS) {
            throw new InputException(
                    SourceLocation.of(target),
                    "Building it takes more than 20,000 steps.",
                    "Simplify its rules in the Makefile.");
        }
    }

    public static Recipe of(Path file) {
        return new Recipe(NONE, List.of(), List.of(), file);
    }

    /** A file that only {@code make}, run in the folder, can build. */
    static Recipe scripted(Path file, Path folder, List<Recipe> inputs) {
        return new Recipe(SCRIPT, List.of(folder.toString()), inputs, file);
    }

    static Recipe outside(Path file, String shellLine, List<Recipe> inputs) {
        return new Recipe(OUTSIDE, List.of(shellLine), inputs, file);
    }

    /** The same file, taken as {@code make} last built it. */
    public Recipe leftToMake() {
        Path folder = Objects.requireNonNull(target.getParent());
        return isRead()
                ? this
                : scripted(
                        target, folder.endsWith(".deps") ? folder.resolve("..").normalize() : folder, List.of(this));
    }

    /** For a file that another program reads. A step whose result we cannot write for it is left to {@code make}. */
    public Recipe asFile() {
        if (writableFormat().isPresent()) {
            return this;
        }
        return tool.mayRunOutside()
                ? new Recipe(tool, options, inputs.stream().map(Recipe::asFile).toList(), target)
                : leftToMake();
    }

    /** The format of the step's result, if we can both compile and write it. */
    public Optional<DataFormat.Writable<?>> writableFormat() {
        return tool instanceof SourceCompiler<?> compiler && compiler.format() instanceof DataFormat.Writable<?> format
                ? Optional.of(format)
                : Optional.empty();
    }

    /** For a step that may run outside: its command, in which {@link BuildTool#placeOf} an input and {@link #OUTPUT} stand for the files. */
    public String shellLine() {
        return tool == OUTSIDE
                ? options.get(0)
                : Stream.of(List.of(tool.name()), options, List.of(BuildTool.placeOf(0), OUTPUT))
                        .flatMap(List::stream)
                        .map(ShellLine::quote)
                        .collect(Collectors.joining(" "));
    }

    /** Whether that command is known to leave its inputs alone. It may look beside them for what they include. */
    public boolean onlyReadsInputs() {
        return tool != OUTSIDE;
    }

    public Recipe input(int index) {
        return inputs.get(index);
    }

    /** This step and all below it, parents first. */
    public Stream<Recipe> steps() {
        return Stream.concat(Stream.of(this), inputs.stream().flatMap(Recipe::steps));
    }

    /** The scripted steps whose results we read. What lies behind one is make's business. */
    public Stream<Recipe> scripts() {
        return isScript() ? Stream.of(this) : inputs.stream().flatMap(Recipe::scripts);
    }

    /** The files that nothing builds, including those behind a script. */
    public List<Path> leaves() {
        return steps().filter(Recipe::isLeaf).map(Recipe::target).distinct().toList();
    }

    public boolean isLeaf() {
        return tool == NONE;
    }

    public boolean isScript() {
        return tool == SCRIPT;
    }

    /** Whether we read the target from disk instead of making it. */
    public boolean isRead() {
        return isLeaf() || isScript();
    }

    /** Whether only an installed compiler can take this step, which sees no unsaved edit. */
    public boolean runsOutside() {
        return tool.mayRunOutside() && !(tool instanceof SourceCompiler<?>);
    }

    /** See {@link SourceCompiler#trims}. */
    public boolean trims() {
        return tool instanceof SourceCompiler<?> compiler && compiler.trims();
    }
}
