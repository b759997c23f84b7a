package org.pairwright.pair.recipe;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.dix.Direction;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * How a file comes about: a tree of build steps whose leaves are the linguist's files.
 *
 * @param options the step's arguments other than its files; for an outside compiler, its shell line, where
 *     {@link #placeOf} an input and {@link #OUTPUT} stand for the files
 * @param target the file that {@code make} would write, or the file itself for a leaf
 */
public record Recipe(Tool tool, List<String> options, List<Recipe> inputs, Path target) {
    public static final String OUTPUT = "%output%";

    static final String GRAMMAR_COMPILATION = "cg-comp " + placeOf(0) + " " + OUTPUT;
    static final String LT_COMP_FLAGS =
            "d,debug m,keep-boundaries v,var= a,alt= l,var-left= r,var-right= H,hfst S,no-split j,jobs V,verbose";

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
        return new Recipe(Tool.NONE, List.of(), List.of(), file);
    }

    /** A file that only {@code make}, run in the folder, can build. */
    static Recipe scripted(Path file, Path folder, List<Recipe> inputs) {
        return new Recipe(Tool.SCRIPT, List.of(folder.toString()), inputs, file);
    }

    /** The same file, taken as {@code make} last built it. */
    public Recipe leftToMake() {
        Path folder = Objects.requireNonNull(target.getParent());
        return isRead()
                ? this
                : scripted(
                        target, folder.endsWith(".deps") ? folder.resolve("..").normalize() : folder, List.of(this));
    }

    /**
     * For a file that another program reads. We can write no transfer patterns, selection rules or preprocessed XML for
     * it, so those steps are left to {@code make}.
     */
    public Recipe asFile() {
        if (tool == Tool.OUTSIDE_COMPILER) {
            return new Recipe(tool, options, inputs.stream().map(Recipe::asFile).toList(), target);
        }
        return tool.givesDictionary() ? this : leftToMake();
    }

    public static String placeOf(int input) {
        return "%input" + input + "%";
    }

    public Recipe input(int index) {
        return inputs.get(index);
    }

    /** For a step of {@code lt-comp}: its direction and variants. */
    public DixOptions dixOptions() {
        Arguments arguments = Arguments.parse(new ProgramCall("lt-comp", options), LT_COMP_FLAGS);
        Direction direction = switch (String.join(" ", arguments.operands())) {
            case "lr" -> Direction.LEFT_TO_RIGHT;
            case "rl" -> Direction.RIGHT_TO_LEFT;
            case "u" -> Direction.UNRESTRICTED;
            default ->
                throw new InputException(
                        SourceLocation.of(target), "lt-comp is given no direction for it.", "Write lr or rl.");
        };
        return new DixOptions(
                direction,
                arguments.value('v'),
                arguments.value('a'),
                arguments.value('l'),
                arguments.value('r'),
                arguments.has('m'),
                arguments.has('j'),
                EquivalentCharacters.NONE);
    }

    /** This step and all below it, parents first. */
    public Stream<Recipe> steps() {
        return Stream.concat(Stream.of(this), inputs.stream().flatMap(Recipe::steps));
    }

    /** The scripted steps whose results we read. What lies behind one is make's business. */
    public Stream<Recipe> scripts() {
        return tool == Tool.SCRIPT ? Stream.of(this) : inputs.stream().flatMap(Recipe::scripts);
    }

    /** The files that nothing builds, including those behind a script. */
    public List<Path> leaves() {
        return steps().filter(step -> step.tool == Tool.NONE)
                .map(Recipe::target)
                .distinct()
                .toList();
    }

    /** Whether the step is a plain {@code cg-comp}. Its first input is the grammar, and the others what that includes. */
    public boolean compilesGrammar() {
        return tool == Tool.OUTSIDE_COMPILER && options.equals(List.of(GRAMMAR_COMPILATION));
    }

    /** Whether we read the target from disk instead of making it. */
    public boolean isRead() {
        return tool == Tool.NONE || tool == Tool.SCRIPT;
    }
}
