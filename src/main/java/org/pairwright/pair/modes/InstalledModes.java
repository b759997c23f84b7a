package org.pairwright.pair.modes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where installed pairs are looked for: {@code APERTIUM_DATADIR}, then the system's folders. */
public record InstalledModes(List<Path> folders) {
    private static final List<String> SYSTEM_PREFIXES = List.of("/usr/local", "/usr", "/opt/homebrew", "/opt/local");

    public InstalledModes {
        folders = List.copyOf(folders);
    }

    public static InstalledModes find() {
        return find(System.getenv());
    }

    public static InstalledModes find(Map<String, String> environment) {
        String chosen = environment.getOrDefault("APERTIUM_DATADIR", "");
        Stream<Path> own =
                chosen.isEmpty() ? Stream.empty() : Stream.of(Path.of(chosen).toAbsolutePath());
        Stream<Path> system = SYSTEM_PREFIXES.stream().map(prefix -> Path.of(prefix, "share", "apertium"));
        return new InstalledModes(
                Stream.concat(own, system).filter(Files::isDirectory).toList());
    }

    public Modes modes() {
        return Modes.ofInstalled(folders);
    }

    /** An installed file or folder, such as a language package's, by its name under the data folder. */
    public Optional<Path> locate(String name) {
        return folders.stream()
                .map(folder -> folder.resolve(name))
                .filter(Files::exists)
                .findFirst();
    }
}
