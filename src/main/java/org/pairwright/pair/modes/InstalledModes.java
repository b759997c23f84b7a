package org.pairwright.pair.modes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.engine.outside.InstalledPrograms;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.InputException;

/** Where installed pairs are looked for: {@code APERTIUM_DATADIR}, then the system's folders. The environment also tells which Apertium there is. */
public record InstalledModes(List<Path> folders, Map<String, String> environment) {
    private static final List<String> SYSTEM_PREFIXES = List.of("/usr/local", "/usr", "/opt/homebrew", "/opt/local");

    private static final int MOST_WRAPPERS = 4;
    private static final int SCRIPT_HEAD = 8192;

    public InstalledModes {
        folders = List.copyOf(folders);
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

    /**
     * The release of the {@code apertium} on the search path. That is a script which names its version, or one that
     * calls such a script, and reading it is far quicker than running it.
     */
    public Optional<ApertiumRelease> installedRelease() {
        Optional<Path> script = InstalledPrograms.find("apertium", Path.of(""), environment.getOrDefault("PATH", ""));
        for (int calls = 0; script.isPresent() && calls < MOST_WRAPPERS; calls++) {
            try (InputStream in = Files.newInputStream(script.get())) {
                String text = new String(in.readNBytes(SCRIPT_HEAD), UTF_8);
                Matcher version =
                        Pattern.compile("Apertium (\\d{1,4})\\.(\\d{1,4})").matcher(text);
                if (version.find()) {
                    boolean isNew = Arrays.compare(
                                    new int[] {Integer.parseInt(version.group(1)), Integer.parseInt(version.group(2))},
                                    new int[] {3, 9})
                            >= 0;
                    return Optional.of(isNew ? ApertiumRelease.V3_9 : ApertiumRelease.V3_8);
                }
                Matcher called = Pattern.compile("(?<=[\\s'\"])/[^\\s'\"]*/\\.?apertium(-wrapped)?(?=[\\s'\"])")
                        .matcher(text);
                script = called.find() ? Optional.of(Path.of(called.group())) : Optional.empty();
            } catch (IOException | InvalidPathException e) {
                break;
            }
        }
        return Optional.empty();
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
