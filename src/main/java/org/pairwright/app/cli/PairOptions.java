package org.pairwright.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.pair.modes.Modes;
import org.pairwright.source.InputException;
import picocli.CommandLine.Option;

/** The {@code -d} option: which pair a command works on. */
class PairOptions {
    private static final int WARNINGS_SHOWN = 5;

    @Option(
            names = "-d",
            paramLabel = "DIR",
            description = "The pair's folder, or 'demo'. Without it, MODE is an installed mode.")
    private @Nullable String name;

    Optional<Path> folder() {
        return Optional.ofNullable(name).map(PairOptions::folder);
    }

    /** A folder that is really called demo, and is a pair, wins over the bundled one. */
    static Path folder(String name) {
        return name.equals(DemoPair.NAME) && !Files.exists(Path.of(name, Modes.FILE_NAME))
                ? DemoPair.userCopy()
                : Path.of(name);
    }

    Pair open(Console console) {
        InstalledModes installed = InstalledModes.find(console.environment());
        return folder().map(folder -> Pair.open(folder, installed)).orElseGet(() -> Pair.installed(installed));
    }

    /** For commands that are run in the pair's folder unless they name one. */
    Pair openFolderOrCurrent(Console console) {
        return Pair.open(folder().orElse(Path.of(".")), InstalledModes.find(console.environment()));
    }

    /** For commands that write in the pair. */
    Pair openFolder(Console console) {
        if (name == null) {
            throw readOnly();
        }
        return open(console);
    }

    static boolean namesPair(String argument) {
        return argument.equals(DemoPair.NAME) || Files.exists(Path.of(argument, Modes.FILE_NAME));
    }

    static InputException lacksOption(String folder) {
        return new InputException("\"" + folder + "\" is a pair's folder.", "Put -d before it.");
    }

    static InputException readOnly() {
        return new InputException(
                "An installed pair is read-only.", "Name a pair folder with -d; pairwright init makes one.");
    }

    static Pipeline load(Pair pair, String mode, RunOptions options, Console console) {
        return snapshot(pair, mode, options, console).pipeline();
    }

    /** Loads a mode with the preferences of {@code AP_SETVAR}. Slips in an installed pair are not the user's to mend. */
    static Snapshot snapshot(Pair pair, String mode, RunOptions options, Console console) {
        String preferences = console.environment().getOrDefault("AP_SETVAR", "");
        Snapshot snapshot = pair.snapshot(
                mode, options.withPreferences(preferences.isEmpty() ? List.of() : List.of(preferences.split(",", -1))));
        LoadedMode loaded = snapshot.loaded().orThrow();
        if (!pair.isInstalled()) {
            warn(loaded, console);
        }
        return snapshot;
    }

    static void warn(LoadedMode loaded, Console console) {
        loaded.problems().stream().limit(WARNINGS_SHOWN).forEach(console::warn);
        if (loaded.problems().size() > WARNINGS_SHOWN) {
            console.err()
                    .println((loaded.problems().size() - WARNINGS_SHOWN)
                            + " more warnings are listed by: pairwright check -d DIR");
        }
    }
}
