package org.pairwright.engine.stage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** A call of a program with its type found and its flags parsed. Everything that depends on the flags asks this. */
public record StageCall(StageType type, ProgramCall call, Arguments arguments) {
    /** A file argument as it is written, and what it holds. */
    public record FileArgument(String name, DataFile holds) {}

    public static StageCall of(StageType type, ProgramCall call) {
        return new StageCall(type, call, Arguments.parse(call, type.program().flags()));
    }

    public StageDescription description() {
        return type.describe(arguments);
    }

    public StageRole role() {
        return description().role();
    }

    public List<FileArgument> files() {
        List<DataFile> wanted = type.files(arguments);
        return IntStream.range(0, Math.min(wanted.size(), arguments.operands().size()))
                .mapToObj(i -> new FileArgument(arguments.operands().get(i), wanted.get(i)))
                .toList();
    }

    /** The warning for a program or a flag that this release lacks. */
    public Optional<Diagnostic> warningUnder(ApertiumRelease release, SourceLocation at) {
        return type.newInCall(arguments).flatMap(feature -> release.warningAbout(at, feature));
    }

    /** The input and output files, if any follow the data. */
    public List<String> streams() {
        return arguments.operands().subList(files().size(), arguments.operands().size());
    }

    /** Empty for a call that has to run outside. Throws an {@link InputException} for one that no program would take. */
    public Optional<BuiltInType> builtIn() {
        if (!(type instanceof BuiltInType builtIn)) {
            return Optional.empty();
        }
        if (!arguments.mistakes().isEmpty()) {
            throw new InputException(arguments.mistakes().subList(0, 1));
        }
        if (builtIn.unsupportedFlag(arguments).isPresent()) {
            return Optional.empty();
        }
        List<DataFile> wanted = type.files(arguments);
        int given = arguments.operands().size();
        if (wanted.stream().skip(given).anyMatch(file -> file.use() != DataFile.Use.BY_PRODUCT)) {
            throw new InputException(
                    call.program() + " is given " + given + " files, and needs " + wanted.size() + ".",
                    "Name its " + wanted.stream().map(DataFile::noun).collect(Collectors.joining(", ")) + ".");
        }
        return Optional.of(builtIn);
    }

    /** Whether it is known to do nothing but read its data and filter its input. A further file would be written. */
    public boolean isFilter() {
        return type.isFilter(arguments)
                && arguments.mistakes().isEmpty()
                && arguments.operands().size() == type.files(arguments).size()
                && arguments.operands().stream().noneMatch(file -> file.startsWith("-"))
                && arguments.flags().stream().noneMatch(flag -> flag.value().startsWith("-"));
    }

    /** Whether it may run outside with no consent. Ask again when one of its files has changed. */
    public boolean isHarmless(Path workingFolder) {
        return isFilter() && !type.startsPrograms(arguments, workingFolder);
    }

    /** A filter's call with one more flag. */
    public StageCall withFlag(char letter) {
        List<String> words = new ArrayList<>(List.of("-" + letter));
        words.addAll(call.arguments());
        return of(type, new ProgramCall(call.program(), words));
    }
}
