package org.pairwright.pair.regression;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pairwright.source.InputException;
import org.pairwright.source.PairFolder;
import org.pairwright.source.SourceLocation;

/** Where the files of a pair's tests lie: side by side in {@code test/}, or nested in a folder for each kind. */
public record TestLayout(Path folder, boolean nested) {
    static TestLayout flatIn(Path pairFolder) {
        return new TestLayout(pairFolder.resolve("test"), false);
    }

    Path index() {
        return folder.resolve("tests.json");
    }

    Path file(String corpus, String stage, String kind) {
        String name = corpus + "-" + stage;
        if (name.matches("(?s).*[/\\\\\\x00].*")) {
            throw new InputException(
                    SourceLocation.of(index()),
                    "\"" + name + "\" cannot be part of a file's name.",
                    "Take the slash out of the corpus's name, or of the stage's debug-suff.");
        }
        return inPair(
                nested ? folder.resolve(kind).resolve(name + ".txt") : folder.resolve(name + "-" + kind + ".txt"));
    }

    /** The expected and gold files, in either layout. */
    List<Path> acceptedFiles() {
        try (Stream<Path> files = Files.walk(folder, 2)) {
            return files.filter(file -> folder.relativize(file)
                            .toString()
                            .matches("(?s)(expected|gold)[/\\\\].*|.*-(expected|gold)\\.txt"))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    Path pairFolder() {
        return Objects.requireNonNull(folder.getParent());
    }

    /** For a file that a run may write. */
    Path inPair(Path file) {
        return PairFolder.confine(pairFolder(), file);
    }
}
