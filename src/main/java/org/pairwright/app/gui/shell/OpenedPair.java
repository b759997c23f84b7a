package org.pairwright.app.gui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.engine.pipeline.StageKind;
import org.pairwright.pair.Pair;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.SourceLocation;

/**
 * A pair that has been read far enough to show.
 *
 * @param state where the work stopped, with a sentence and a file to begin on if it has never begun
 */
record OpenedPair(Pair pair, String mode, RecentPair state) {
    /** Reads the disk. A remembered mode or file that has since gone is passed over. */
    static OpenedPair of(RecentPair wanted) {
        Path folder = wanted.folder();
        String wantedMode = Objects.requireNonNullElse(wanted.mode(), "");
        Pair pair = folder == null ? Pair.installed(InstalledModes.find()) : Pair.open(folder);
        String mode = folder == null || pair.modeNames().contains(wantedMode)
                ? wantedMode
                : pair.modeNames().get(0);
        List<SourceFile> sources = pair.sources(mode);
        List<SourceLocation> files =
                wanted.files().stream().filter(at -> Files.exists(at.file())).toList();
        return new OpenedPair(
                pair,
                mode,
                new RecentPair(
                        folder,
                        mode,
                        wanted.sentence().isBlank() && folder != null
                                ? Examples.first(folder, mode).orElse("")
                                : wanted.sentence(),
                        wanted.preferences(),
                        files.isEmpty() ? firstRules(sources) : files,
                        wanted.front()));
    }

    /** The main rule files, which are what is edited most, and open faster than a dictionary. */
    private static List<SourceLocation> firstRules(List<SourceFile> sources) {
        return Stream.of(StageKind.SELECTION, StageKind.TRANSFER)
                .flatMap(kind -> sources.stream()
                        .filter(source -> source.stage() == kind && Files.exists(source.path()))
                        .max(Comparator.comparingLong(
                                source -> source.path().toFile().length()))
                        .stream())
                .map(source -> SourceLocation.of(source.path()))
                .toList();
    }
}
