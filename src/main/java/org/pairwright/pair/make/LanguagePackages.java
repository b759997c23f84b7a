package org.pairwright.pair.make;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.AtomicFiles;

/** Finds the language packages that a pair's {@code configure.ac} asks for. */
final class LanguagePackages {
    private static final Pattern WANTED =
            Pattern.compile("(?m)^\\h*+AP_CHECK_LING\\(\\s*\\[?(\\w+)]?\\s*,\\s*\\[?([\\w.+-]+)");
    /** Beside the pair, or as Apertium's own collections of repositories lie. */
    private static final List<String> NEARBY = List.of("..", "../../languages", "../../apertium-languages");

    private LanguagePackages() {}

    /**
     * By the variables that name them. A package is where {@code configure} was told it is, else near the pair, else
     * installed. One that is nowhere is expected beside the pair, so that errors say where to put it.
     */
    static Map<String, Path> of(Path pair, InstalledModes installed) {
        String configured = textOf(pair.resolve("config.log"));
        Map<String, Path> packages = new HashMap<>();
        Matcher wanted = WANTED.matcher(textOf(pair.resolve("configure.ac")));
        while (wanted.find()) {
            String name = wanted.group(2);
            Matcher told = Pattern.compile("(?m)^AP_SRC" + wanted.group(1) + "='(.+)'$")
                    .matcher(configured);
            Path folder = Stream.concat(
                            told.results().map(found -> found.group(1)),
                            NEARBY.stream().map(near -> near + "/" + name))
                    .map(place -> pair.resolve(place).normalize())
                    .filter(Files::isDirectory)
                    .findFirst()
                    .or(() -> unpacked(name, pair))
                    .or(() -> installed.locate(name))
                    .orElse(pair.resolveSibling(name));
            packages.put("AP_SRC" + wanted.group(1), folder);
            packages.put("AP_LIB" + wanted.group(1), folder);
        }
        return packages;
    }

    /** A release of a pair has its packages inside it, or is unpacked beside them, under names such as {@code apertium-nno-1.5.0}. */
    private static Optional<Path> unpacked(String name, Path pair) {
        for (Path place : List.of(pair, pair.resolve("..").normalize())) {
            try (Stream<Path> folders = Files.list(place)) {
                Optional<Path> found = folders.filter(folder ->
                                folder.getFileName().toString().matches(Pattern.quote(name) + "(-\\d[\\d.]*)?")
                                        && Files.isDirectory(folder))
                        .max(Comparator.naturalOrder());
                if (found.isPresent()) {
                    return found;
                }
            } catch (IOException | UncheckedIOException unreadable) {
                // It is then looked for elsewhere.
            }
        }
        return Optional.empty();
    }

    private static String textOf(Path file) {
        return Files.isRegularFile(file) ? new String(AtomicFiles.read(file), UTF_8) : "";
    }
}
