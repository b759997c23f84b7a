package org.pairwright.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pairwright.engine.capitals.CaseRestoration;
import org.pairwright.engine.capitals.CaseRules;
import org.pairwright.engine.capitals.RandomCaseRules;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.Stage;
import org.pairwright.pair.Pair;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

/** Capitalisation rules, and the streams of the stages that came with them. What loads is run, traced and not. */
final class CapitalsSubjects {
    private static final String RULES = new RandomCaseRules(3).file();
    private static final String INPUT = new RandomCaseRules(3).stream().substring(0, 600);

    private CapitalsSubjects() {}

    static Subject source(Path folder) throws IOException {
        Path file = Folders.write(folder.resolve("sample.crx"), RULES);
        return new Subject(file, () -> run(new CaseRestoration(CaseRules.compile(Xml.read(file)), false), INPUT));
    }

    static Subject compiled(Path folder) throws IOException {
        Path file = folder.resolve("sample.crx.bin");
        Native.run(
                ApertiumRelease.V3_9,
                "",
                "apertium-compile-caps",
                Folders.write(folder.resolve("sample.crx"), RULES),
                file);
        return new Subject(file, () -> run(new CaseRestoration(CaseRules.read(file), false), INPUT));
    }

    static Subject input(Path folder) throws IOException {
        Path rules = Folders.write(folder.resolve("sample.crx"), RULES);
        Path file = Folders.write(
                folder.resolve("stream"), "^a/a<MERGE_BEG>$ [[t:b]]^b/b<MERGE_END>$ ^c/c<MERGED>$" + INPUT);
        List<Stage> stages;
        try (Pair pair = Pair.installed(new InstalledModes(List.of()))) {
            stages = Stream.of(
                            ProgramCall.of("lt-merge"),
                            ProgramCall.of("lt-merge", "-u"),
                            ProgramCall.of("apertium-extract-caps"),
                            ProgramCall.of("apertium-restore-caps", rules.toString()))
                    .map(call -> pair.loadStage(call).pipeline().steps().get(0).stage())
                    .toList();
        }
        return new Subject(
                file,
                () -> stages.forEach(stage -> run(stage, TextFile.read(file).text())));
    }

    private static void run(Stage stage, String input) {
        Stages.run(stage, input);
        Stages.run(stage, input, event -> {});
    }
}
