package org.pairwright.app.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.learn.entries.grammar.PhraseGrammar;
import org.pairwright.pair.Pair;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.pair.effect.AttachedCorpora;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.pair.modes.Modes;
import org.pairwright.pair.regression.RegressionTests;
import org.pairwright.source.InputException;
import org.pairwright.source.PairFolder;
import org.pairwright.source.SourceLocation;

/**
 * Keeps a result from replacing an input of the work that made it, or a file that a pair uses. That is the pair in
 * use, and any pair or language package in whose folder the output lies.
 */
public final class OutputGuard {
    /** A pair keeps its files no deeper than {@code test/expected/NAME}. */
    private static final int DEEPEST = 3;

    private final @Nullable Path pairFolder;
    private final InstalledModes installed;
    private final List<Path> inputs;

    /** The folder is null where no pair, or an installed one, is in use. */
    public OutputGuard(@Nullable Path pairFolder, InstalledModes installed, Collection<Path> inputs) {
        this.pairFolder = pairFolder;
        this.installed = installed;
        this.inputs = List.copyOf(inputs);
    }

    public OutputGuard withInputs(Collection<Path> more) {
        return new OutputGuard(
                pairFolder,
                installed,
                Stream.concat(inputs.stream(), more.stream()).toList());
    }

    /** For a pair that only a model names. */
    public OutputGuard withPair(Path folder) {
        return new OutputGuard(folder, installed, inputs);
    }

    /** Gives the file back, if it may be written. */
    public Path check(Path output) {
        return check(output, file -> false);
    }

    /** {@code isMeant} tells those of a pair's files that the work is there to write, as compiling is for binaries. */
    public Path check(Path output, Predicate<Path> isMeant) {
        if (!Files.isRegularFile(output)) {
            return output;
        }
        if (inputs.stream().anyMatch(input -> isSame(input, output))) {
            throw refusal(output, "The output would overwrite the input.");
        }
        Path real = PairFolder.real(output);
        Stream<Path> around = Stream.of(output.toAbsolutePath().normalize(), real)
                .flatMap(file -> Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                        .limit(DEEPEST));
        if (!isMeant.test(real)
                && Stream.concat(Stream.ofNullable(pairFolder), around)
                        .filter(folder -> folder.equals(pairFolder) || Files.exists(folder.resolve(Modes.FILE_NAME)))
                        .map(PairFolder::real)
                        .distinct()
                        .anyMatch(folder -> isUsedByPair(folder, real))) {
            throw refusal(output, "The output would replace a file that the pair uses.");
        }
        if (installed.folders().stream().anyMatch(folder -> PairFolder.contains(folder, real))) {
            throw refusal(output, "The output would replace a file of an installed pair.");
        }
        return output;
    }

    private boolean isUsedByPair(Path folder, Path file) {
        if (file.startsWith(PairFolder.store(folder))
                || file.startsWith(PairFolder.shared(folder))
                || isSame(folder.resolve(PhraseGrammar.FILE_NAME), file)) {
            return true;
        }
        try (Pair pair = Pair.open(folder, installed)) {
            return isAmong(() -> new AttachedCorpora(pair).files(), file)
                    || isAmong(() -> new RegressionTests(pair, Map.of()).files(), file)
                    || pair.files().stream().anyMatch(used -> isSame(used, file));
        } catch (InputException broken) {
            // A pair that cannot say what it uses may use any of its sources.
            return file.startsWith(folder)
                    && (SourceLanguages.ofSource(file).isPresent() || file.endsWith(Modes.FILE_NAME));
        }
    }

    /** A list that cannot be read is for its own command to report. */
    private static boolean isAmong(Supplier<List<Path>> files, Path file) {
        try {
            return files.get().stream().anyMatch(used -> isSame(used, file));
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static InputException refusal(Path output, String problem) {
        return new InputException(SourceLocation.of(output), problem, "Name another file. Nothing was written.");
    }

    /** Whether the two lead to one file, or would if it were there. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
