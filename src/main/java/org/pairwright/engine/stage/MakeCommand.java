package org.pairwright.engine.stage;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One command of a Makefile's rule. A stylesheet that {@code xsltproc} applies counts as a program that prints.
 *
 * @param script where the program is, if it is a file of the pair
 * @param printsTo the file that takes its standard output, or null
 */
public record MakeCommand(
        Path script, List<String> arguments, @Nullable String printsTo) {
    /** How a command uses a tool. Files are named as the command has them. */
    public record Use(List<String> options, List<String> inputs, String output) {}

    /** Reads it as {@code TOOL INPUT OUTPUT}, whatever flags it has, or as a stylesheet's {@code INPUT > OUTPUT}. */
    public Optional<Use> asConversion() {
        List<String> files =
                arguments.stream().filter(word -> !word.startsWith("-")).toList();
        if (printsTo != null) {
            return asFilter(0);
        }
        return files.size() == 2
                ? Optional.of(new Use(List.of(), files.subList(0, 1), files.get(1)))
                : Optional.empty();
    }

    /** Reads it as {@code TOOL OPTIONS INPUT > OUTPUT}, with so many options. */
    public Optional<Use> asFilter(int options) {
        return printsTo != null && arguments.size() == options + 1
                ? Optional.of(new Use(arguments.subList(0, options), List.of(arguments.get(options)), printsTo))
                : Optional.empty();
    }

    /** Its flags and files; empty if it prints, or has a flag that the syntax lacks. */
    public Optional<Arguments> parse(String syntax) {
        return Optional.of(Arguments.parse(new ProgramCall(script.toString(), arguments), syntax))
                .filter(parsed -> printsTo == null && parsed.mistakes().isEmpty());
    }
}
