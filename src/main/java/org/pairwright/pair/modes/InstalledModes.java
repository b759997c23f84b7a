package org.pairwright.pair.modes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.InputException;

/** Where installed pairs are looked for: {@code APERTIUM_DATADIR}, then the system's folders. */
public record InstalledModes(List<Path> folders, Map<String, String> environment) {
    private static final List<String> SYSTEM_PREFIXES = List.of("/usr/local", "/usr", "/opt/homebrew", "/opt/local");

    public InstalledModes {
        folders = List.copyOf(folders);
        environment = Map.copyOf(environment);
    }

    public InstalledModes(List<Path> folders) {
        this(folders, Map.of());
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
                Stream.concat(own, system).filter(Files::isDirectory).toList(), environment);
    }

    /** The release that the environment asks for, whatever the pair. */
    public Optional<ApertiumRelease> forcedRelease() {
        String number = environment.getOrDefault(ApertiumRelease.VARIABLE, "").strip();
        return number.isEmpty()
                ? Optional.empty()
                : Optional.of(ApertiumRelease.numbered(number)
                        .orElseThrow(() -> new InputException(
                                ApertiumRelease.VARIABLE + " is \"" + number
                                        + "\", which is no release that Pairwright follows.",
                                "Set it to 3.8 or 3.9.")));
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
