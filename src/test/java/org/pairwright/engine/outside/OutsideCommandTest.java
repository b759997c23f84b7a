package org.pairwright.engine.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.testing.Requirements;

@Timeout(120)
class OutsideCommandTest {
    @TempDir
    Path folder;

    @Test
    void runsAPipelineBetweenFiles() throws IOException {
        Files.writeString(folder.resolve("in"), "año\n");
        List<List<String>> pipeline =
                List.of(Scripts.write(folder, "echo working >&2; tr a b"), Scripts.write(folder, "tr o p"));
        List<String> heard = new ArrayList<>();

        OutsideCommand.Result result =
                new OutsideCommand(pipeline, folder, Path.of("in"), Path.of("out")).run(heard::add);

        assertThat(result.succeeded()).isTrue();
        assertThat(heard).containsExactly("working");
        assertThat(Files.readString(folder.resolve("out"))).isEqualTo("bñp\n");
    }

    @Test
    void aFailureAnywhereFailsThePipeline() throws IOException {
        List<List<String>> pipeline =
                List.of(Scripts.write(folder, "echo broken; exit 4"), Scripts.write(folder, "cat"));

        OutsideCommand.Result result = new OutsideCommand(pipeline, folder, null, null).run(line -> {});

        assertThat(result.diagnostics(List.of(Path.of("a.lsx"))))
                .map(Diagnostic::format)
                .containsExactly("a.lsx: error: The compiler failed with exit status 4. It said: Broken.");
    }

    @Test
    void anInterruptKillsTheWholeTree() throws IOException, InterruptedException {
        OutsideCommand command = OutsideCommand.of(Scripts.write(folder, "sleep 600 & echo $!; wait"), folder);
        List<ProcessHandle> grandchildren = new ArrayList<>();

        assertThatThrownBy(() -> command.run(pid -> {
                    grandchildren.add(ProcessHandle.of(Long.parseLong(pid)).orElseThrow());
                    Thread.currentThread().interrupt();
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        // A killed process may still be listed, but loses its command. The class's timeout fails one that lives on.
        while (grandchildren.get(0).info().command().isPresent()) {
            Thread.sleep(10);
        }
    }

    @Test
    void anErrorInAnIncludedGrammarIsPlacedThere() throws IOException {
        Path source = Files.writeString(folder.resolve("main.rlx"), "INCLUDE more.rlx ;\n");
        Files.writeString(folder.resolve("more.rlx"), "SECTION\n\nREMOVE Verb ;\n");

        assertThat(compile(source, "cg-comp", "main.rlx", "out"))
                .filteredOn(Diagnostic::isError)
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.at()).isEqualTo(new SourceLocation(folder.resolve("more.rlx"), 3, 1));
                    assertThat(problem.message()).contains("undefined set 'Verb'");
                });
    }

    @Test
    void errorsOfTheOtherCompilersHaveTheirLines() throws IOException {
        Path recursive = Files.writeString(folder.resolve("a.rtx"), "n: _;\nNP -> n {3} ;\n");
        Path separable =
                Files.writeString(folder.resolve("a.lsx"), "<dictionary>\n<alphabet/>\n<wrong/>\n</dictionary>\n");

        assertThat(compile(recursive, "rtx-comp", "a.rtx", "out"))
                .map(Diagnostic::at)
                .containsExactly(new SourceLocation(recursive, 2, 1));
        assertThat(compile(separable, "lsx-comp", "lr", "a.lsx", "out"))
                .map(Diagnostic::at)
                .containsExactly(new SourceLocation(separable, 3, 1));
    }

    @Test
    void readsTheMessagesOfTheLexiconCompiler() {
        OutsideCommand.Result result = new OutsideCommand.Result(
                1,
                List.of(
                        "hfst-lexc: warning: Defaulting to OpenFst tropical type",
                        "Root...Nouns...a.lexc:3.5: syntax error, unexpected ULSTRING",
                        "hfst-lexc: The file a.lexc did not compile cleanly."));

        assertThat(result.diagnostics(List.of(Path.of("a.lexc"))))
                .map(Diagnostic::format)
                .containsExactly("a.lexc:3:1: error: Syntax error, unexpected ULSTRING.");
    }

    private List<Diagnostic> compile(Path source, String... command) {
        Requirements.program(command[0]);
        return OutsideCommand.of(List.of(command), folder)
                .run(line -> {})
                .diagnostics(List.of(source, folder.resolve("more.rlx")));
    }
}
