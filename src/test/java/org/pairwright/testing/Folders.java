package org.pairwright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.DemoPair;

/** Scratch pairs. */
public final class Folders {
    private Folders() {}

    /** A fresh copy of the demo under the folder. */
    public static Path demo(Path parent) {
        Path folder = parent.resolve("demo pair");
        DemoPair.copyTo(folder);
        return folder;
    }

    /** A writable copy. */
    public static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file));
            }
        }
        return to;
    }

    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** The file's text with a change that must apply. */
    public static String edited(Path file, String before, String after) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(before);
        return text.replace(before, after);
    }

    public static void edit(Path file, String before, String after) throws IOException {
        Files.writeString(file, edited(file, before, after));
    }

    public static String firstLines(Path file, int count) throws IOException {
        return Files.readAllLines(file).stream().limit(count).collect(Collectors.joining("\n", "", "\n"));
    }
}
