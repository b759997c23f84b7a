package org.pairwright.app.gui.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a sentence to begin with among a pair's own texts. */
final class ExampleSentence {
    private static final List<String> FOLDERS = List.of("test", "corpus", "texts");
    private static final int BYTES_LOOKED_AT = 4096;
    private static final int LONGEST = 200;
    private static final int FEWEST_WORDS = 2;

    private ExampleSentence() {}

    /** The first sentence of a regression test's input for the mode, or of a text in its source language. */
    static Optional<String> find(Path folder, String mode) {
        String language = mode.replaceFirst("[-_].*", "");
        return FOLDERS.stream()
                .flatMap(name -> filesIn(folder.resolve(name)).stream())
                .filter(file -> isInput(file.getFileName().toString(), mode, language))
                .flatMap(file -> firstSentence(file).stream())
                .findFirst();
    }

    private static boolean isInput(String name, String mode, String language) {
        return (name.startsWith(mode + "-") && name.endsWith("input.txt"))
                || name.matches("(.*[._-])?" + Pattern.quote(language) + "(\\.txt)?");
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    private static Optional<String> firstSentence(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(BYTES_LOOKED_AT), UTF_8)
                    .lines()
                    .map(line -> line.replace("\uFEFF", "").strip())
                    .filter(line -> !line.isEmpty() && !line.startsWith("#") && line.length() <= LONGEST)
                    .filter(line -> line.split(" ", -1).length >= FEWEST_WORDS)
                    .findFirst();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
