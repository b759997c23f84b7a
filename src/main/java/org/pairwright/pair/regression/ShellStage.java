package org.pairwright.pair.regression;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.pairwright.engine.outside.OutsideCommand;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.ScratchFolder;
import org.pairwright.source.SourceLocation;

/** A corpus's own command, run as its only stage. */
final class ShellStage {
    private ShellStage() {}

    static TestStages.Named of(TestCorpus corpus, Path pairFolder) {
        return new TestStages.Named("all", stream -> {
            if (corpus.input() != null) {
                return run(corpus, pairFolder, stream);
            }
            // With no input, all that the command prints is one test.
            String id = TestInput.of(0, "").id();
            return "[" + id + "#0]\n" + run(corpus, pairFolder, "") + "\n[/" + id + "]\n";
        });
    }

    private static String run(TestCorpus corpus, Path pairFolder, String stream) {
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            Path in = scratch.path().resolve("in");
            Path out = scratch.path().resolve("out");
            AtomicFiles.write(in, stream);
            OutsideCommand.Result result = new OutsideCommand(
                            List.of(List.of("sh", "-c", corpus.command())), pairFolder, in, out)
                    .run(line -> {});
            if (!result.succeeded()) {
                String problem = "The command of \"" + corpus.name() + "\" ended with status " + result.status() + ". "
                        + String.join(" ", result.lines());
                throw new InputException(
                        SourceLocation.of(corpus.layout().index()),
                        problem.strip(),
                        "Try it in the pair's folder: " + corpus.command());
            }
            return new String(AtomicFiles.read(out), UTF_8);
        }
    }
}
