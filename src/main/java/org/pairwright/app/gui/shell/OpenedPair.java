package org.pairwright.app.gui.shell;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.report.StageReport;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.Pair;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.SourceLocation;

/**
 * A pair that has been read far enough to show.
 *
 * @param state where the work stopped, with a sentence and a file to begin on if it has never begun
 */
record OpenedPair(Pair pair, String mode, RecentPair state) {
    private static final Pattern RULES_BEGIN = Pattern.compile("(?m)^[ \\t]*<(section-)?rules\\b");
    private static final int WARM_UP_LETTERS = 200;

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
        String sentence = wanted.sentence().isBlank() && folder != null
                ? ExampleSentence.find(folder, mode).orElse("")
                : wanted.sentence();
        List<SourceLocation> open = files.isEmpty() ? firstRules(sources) : files;
        return new OpenedPair(
                pair, mode, new RecentPair(folder, mode, sentence, wanted.preferences(), open, wanted.front()));
    }

    RunOptions options() {
        return RunOptions.DEFAULT.withPreferences(state.preferences());
    }

    /** Loads the mode and runs it once, which at launch can be done while the window is still being built. */
    void warmUp() {
        String sentence =
                state.sentence().substring(0, Math.min(state.sentence().length(), WARM_UP_LETTERS));
        StageReport.allOf(pair.snapshot(mode, options()).loaded().pipeline().trace("", sentence));
    }

    /** The main rule files, which are what is edited most, and open faster than a dictionary. */
    private static List<SourceLocation> firstRules(List<SourceFile> sources) {
        return Stream.of(StageRole.SELECTION, StageRole.TRANSFER)
                .flatMap(kind -> sources.stream()
                        .filter(source -> source.stage() == kind && Files.exists(source.path()))
                        .max(Comparator.comparingLong(
                                source -> source.path().toFile().length()))
                        .stream())
                .map(source -> firstRuleIn(source.path()))
                .toList();
    }

    /** A file begins with hundreds of lines of definitions, which show a newcomer nothing. */
    private static SourceLocation firstRuleIn(Path file) {
        String text = new String(AtomicFiles.read(file), StandardCharsets.ISO_8859_1);
        Matcher rules = RULES_BEGIN.matcher(text);
        return rules.find()
                ? new SourceLocation(
                        file, (int) text.substring(0, rules.end()).lines().count(), 1)
                : SourceLocation.of(file);
    }
}
