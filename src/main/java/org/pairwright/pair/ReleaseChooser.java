package org.pairwright.pair;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.StageType;
import org.pairwright.pair.ReleaseChoice.Basis;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.PairFolder;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.UserFolders;

/** Chooses the release for one pair, and keeps the user's own choice in a file. */
final class ReleaseChooser {
    private static final String VERSION = "1";
    /** What Debian 12 has, by the names that {@code configure.ac} uses. */
    private static final Map<String, String> OLD_VERSIONS = Map.of(
            "apertium", "3.8.3",
            "lttoolbox", "3.7.1",
            "apertium-lex-tools", "0.4.2",
            "cg3", "1.3.9",
            "apertium-separable", "0.6.1",
            "apertium-recursive", "1.1.2");

    private final Path folder;
    private final boolean isInstalled;
    private final InstalledModes installed;

    ReleaseChooser(Path folder, boolean isInstalled, InstalledModes installed) {
        this.folder = folder;
        this.isInstalled = isInstalled;
        this.installed = installed;
    }

    /**
     * Looks no further than it must.
     *
     * @param plans those of all the pair's modes
     * @param watch is told of each file before it is read
     */
    ReleaseChoice choose(Supplier<Stream<StagePlan>> plans, Consumer<Path> watch) {
        Optional<ApertiumRelease> release = installed.forcedRelease();
        if (release.isPresent()) {
            return new ReleaseChoice(release.get(), Basis.VARIABLE, ApertiumRelease.VARIABLE + " says so");
        }
        watch.accept(file());
        if (Files.exists(file())) {
            return new ReleaseChoice(
                    remembered(),
                    Basis.REMEMBERED,
                    "it was chosen for " + (isInstalled ? "the installed pairs" : "this pair"));
        }
        release = installed.installedRelease();
        if (release.isPresent()) {
            return new ReleaseChoice(release.get(), Basis.AUTOMATIC, "that is the one installed");
        }
        return neededByConfigure(watch)
                .or(() -> neededByStages(plans.get(), watch))
                .map(why -> new ReleaseChoice(ApertiumRelease.V3_9, Basis.AUTOMATIC, why))
                .orElse(new ReleaseChoice(
                        ApertiumRelease.V3_8, Basis.AUTOMATIC, "none is installed, and nothing here needs 3.9"));
    }

    /** With null, it forgets. */
    void remember(@Nullable ApertiumRelease release) {
        Path file = isInstalled ? file() : PairFolder.confine(folder, file());
        try {
            if (release == null) {
                Files.deleteIfExists(file);
            } else {
                AtomicFiles.write(file, "version=" + VERSION + "\nrelease=" + release.number() + "\n");
            }
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }

    /** It is not JSON, since every start reads it and Jackson is slow to load. */
    private Path file() {
        return (isInstalled ? UserFolders.data() : folder.resolve("dev").resolve("pairwright"))
                .resolve("apertium.properties");
    }

    private ApertiumRelease remembered() {
        Properties stored = new Properties();
        try {
            stored.load(new StringReader(TextFile.read(file()).text()));
        } catch (IOException | IllegalArgumentException damaged) {
            stored.clear();
        }
        return ApertiumRelease.numbered(stored.getProperty("release", "").strip())
                .filter(release -> stored.getProperty("version", "").strip().equals(VERSION))
                .orElseThrow(() -> new InputException(
                        SourceLocation.of(file()),
                        "The file is damaged, or a newer Pairwright wrote it.",
                        "Delete it, or write version=1 and release=3.8 or release=3.9 on two lines."));
    }

    private Optional<String> neededByConfigure(Consumer<Path> watch) {
        Path configure = folder.resolve("configure.ac");
        return Pattern.compile(
                        "(?m)^\\s*PKG_CHECK_MODULES\\([^,\\n]*,[\\s\\[]*([\\w-]+)\\s*>=\\s*(\\d{1,6}(?:\\.\\d{1,6}){0,3})")
                .matcher(isInstalled ? "" : textOf(configure, watch))
                .results()
                .filter(check -> Arrays.compare(
                                numbers(check.group(2)),
                                numbers(OLD_VERSIONS.getOrDefault(check.group(1), check.group(2))))
                        > 0)
                .findFirst()
                .map(check -> "configure.ac asks for " + check.group(1) + " " + check.group(2));
    }

    private static int[] numbers(String version) {
        return Arrays.copyOf(
                Stream.of(version.split("\\.", 0)).mapToInt(Integer::parseInt).toArray(), 4);
    }

    /** The installed pairs' rules are left unread: there are too many. */
    private Optional<String> neededByStages(Stream<StagePlan> plans, Consumer<Path> watch) {
        Map<Path, Pattern> sources = new LinkedHashMap<>();
        for (StagePlan plan : plans.toList()) {
            StageType type = plan.program().type();
            Optional<String> feature = type.newInCall(plan.program().arguments());
            if (feature.isPresent()) {
                return Optional.of("a mode uses " + feature.get());
            }
            type.newSyntax()
                    .filter(syntax -> !isInstalled)
                    .ifPresent(syntax -> plan.mainRecipe().stream()
                            .flatMap(recipe -> recipe.leaves().stream())
                            .filter(file -> SourceLanguages.ofSource(file).isPresent())
                            .forEach(file -> sources.putIfAbsent(file, syntax)));
        }
        return sources.entrySet().stream()
                .filter(source -> source.getValue()
                        .matcher(withoutXmlComments(textOf(source.getKey(), watch)))
                        .find())
                .map(Map.Entry::getKey)
                .findFirst()
                .map(file -> file.getFileName() + " needs it");
    }

    private static String withoutXmlComments(String text) {
        return text.replaceAll("(?s)<!--.*?(-->|\\z)", "");
    }

    /** What is looked for is ASCII. A file that cannot be read is reported when its stage loads. */
    private static String textOf(Path file, Consumer<Path> watch) {
        watch.accept(file);
        try {
            return new String(AtomicFiles.read(file), ISO_8859_1);
        } catch (InputException unreadable) {
            return "";
        }
    }
}
