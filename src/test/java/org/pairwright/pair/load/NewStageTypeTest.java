package org.pairwright.pair.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.DataFormat;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.UnsupportedException;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.pair.modes.Mode;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.testing.Requirements;

/** A stage type that the product lacks, {@code sed -f}, of which only plain replacements run in this process. */
class NewStageTypeTest {
    private static final DataFormat<List<String>> SCRIPT =
            file -> TextFile.read(file).text().lines().toList();

    private static final SourceCompiler<List<String>> COMPILER = new SourceCompiler<>("cp", SCRIPT, "sed") {
        @Override
        public List<String> compile(List<String> options, BuildInputs inputs) {
            return inputs.text(0).text().lines().toList();
        }

        @Override
        public boolean mayRunOutside() {
            return true;
        }
    };

    private static final class SedType extends BuiltInType {
        SedType(String program) {
            super(
                    new Program(program, "f", "sed"),
                    StageDescription.of("sed", "Rewriting", StageRole.OTHER),
                    ToolNames.UNKNOWN);
        }

        @Override
        public List<DataFile> files(Arguments arguments) {
            return List.of(DataFile.compiled("script", COMPILER));
        }

        @Override
        public Stage load(Arguments arguments, BuildInputs files) {
            String[] rule = files.read(0, SCRIPT).get(0).split("/", 0);
            if (!rule[0].equals("s")) {
                throw new UnsupportedException(
                        SourceLocation.of(Path.of("a.sed")), "Pairwright cannot run " + rule[0] + ".", "Install sed.");
            }
            return (next, trace) -> new ForwardingSink(next) {
                @Override
                public void text(String text, Origin origin) {
                    next.text(text.replace(rule[1], rule[2]), origin);
                }
            };
        }
    }

    @TempDir
    Path folder;

    @Test
    void itIsCompiledFromAnUnsavedSource() throws IOException {
        Path source = Files.writeString(folder.resolve("a.sed"), "s/cat/dog/\n");

        try (ModeLoader loader = loader()) {
            LoadedMode loaded = load(loader, "sed", Map.of(source, "s/cat/cow/\n"));

            assertThat(loaded.pipeline().translateLine("cat")).isEqualTo("cow");
            assertThat(loaded.pipeline().steps().get(0).stage().runsOutside()).isFalse();
        }
    }

    @Test
    void aFileThatItRefusesRunsOutsideAndSaysWhy() throws IOException {
        Requirements.program("sed");
        Files.writeString(folder.resolve("a.sed"), "y/c/b/\n");

        try (ModeLoader loader = loader()) {
            LoadedMode loaded = load(loader, "sed", Map.of()).orThrow();

            assertThat(loaded.pipeline().translateLine("cat")).isEqualTo("bat");
            assertThat(loaded.problems())
                    .map(Diagnostic::message)
                    .containsExactly(
                            "Pairwright cannot run y. The installed sed runs it instead, and sees only saved files.");
            assertThat(load(loader, "sed", Map.of()).pipeline().steps())
                    .isEqualTo(loaded.pipeline().steps());
        }
    }

    @Test
    void withNoInstalledProgramTheRefusalIsTheError() throws IOException {
        Files.writeString(folder.resolve("a.sed"), "y/c/b/\n");

        try (ModeLoader loader = loader()) {
            assertThat(load(loader, "absent-sed", Map.of()).errors())
                    .map(Diagnostic::message)
                    .containsExactly("Pairwright cannot run y. Install sed.");
        }
    }

    private ModeLoader loader() {
        return new ModeLoader(folder, new CacheFolder(folder.resolve(".pairwright")), call -> false);
    }

    private LoadedMode load(ModeLoader loader, String program, Map<Path, String> drafts) {
        SedType type = new SedType(program);
        ProgramCall call = ProgramCall.of(program, "-f", "a.bin");
        Recipe recipe =
                new Recipe(COMPILER, List.of(), List.of(Recipe.of(folder.resolve("a.sed"))), folder.resolve("a.bin"));
        StagePlan plan = new StagePlan(StageCall.of(type, call), type, Map.of("a.bin", recipe), List.of());
        return loader.load(
                new Mode("a-b", List.of(call), true, SourceLocation.of(folder)),
                List.of(plan),
                RunOptions.DEFAULT,
                drafts,
                ApertiumRelease.V3_8);
    }
}
