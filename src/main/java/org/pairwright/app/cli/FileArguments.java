package org.pairwright.app.cli;

import java.lang.reflect.Field;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.output.OutputGuard;
import org.pairwright.pair.modes.InstalledModes;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The files that a parsed command names, told apart by {@link OutputFile}. */
record FileArguments(CommandSpec command, Console console) {
    /** Refuses, before any work is done, an output that would destroy something. */
    void checkOutputs() {
        List<Path> taken = new ArrayList<>();
        for (ArgSpec argument : command.args()) {
            markOf(argument)
                    .ifPresent(mark -> files(argument.getValue()).forEach(output -> {
                        guard().check(
                                        output,
                                        file -> Stream.of(mark.mayReplace()).anyMatch(file.toString()::endsWith));
                        Path full = output.toAbsolutePath().normalize();
                        Usage.require(!taken.contains(full), "Two outputs are both named " + output + ".");
                        taken.add(full);
                    }));
        }
    }

    OutputGuard guard() {
        return new OutputGuard(
                Optional.ofNullable(command.findOption("-d"))
                        .filter(option -> markOf(option).isEmpty())
                        .flatMap(option -> files(option.getValue()).findFirst())
                        .map(folder -> PairOptions.folder(folder.toString()))
                        .orElse(null),
                InstalledModes.find(console.environment()),
                command.args().stream()
                        .filter(argument -> markOf(argument).isEmpty()
                                && !argument.paramLabel().equals("MODE"))
                        .flatMap(argument -> files(argument.getValue()))
                        .toList());
    }

    private static Optional<OutputFile> markOf(ArgSpec argument) {
        return argument.userObject() instanceof Field field
                ? Optional.ofNullable(field.getAnnotation(OutputFile.class))
                : Optional.empty();
    }

    /** A text counts too, since some options take either a name or a file. */
    private static Stream<Path> files(@Nullable Object value) {
        if (value instanceof Collection<?> several) {
            return several.stream().flatMap(FileArguments::files);
        }
        if (value instanceof Optional<?> optional) {
            return files(optional.orElse(null));
        }
        try {
            return value instanceof Path || value instanceof String
                    ? Stream.of(Path.of(value.toString()))
                    : Stream.empty();
        } catch (InvalidPathException noFile) {
            return Stream.empty();
        }
    }
}
