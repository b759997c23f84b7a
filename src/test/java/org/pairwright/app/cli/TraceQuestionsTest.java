package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

/** What the window's trace can be asked, asked on the command line. */
class TraceQuestionsTest {
    @TempDir
    Path scratch;

    private Path pair;

    @BeforeEach
    void copyTheDemo() {
        pair = Folders.demo(scratch);
    }

    @Test
    void theLinesBeforeAreTakenIn() throws IOException {
        Path before = Files.writeString(scratch.resolve("before.txt"), "\uFEFFla casa\r\nel buen\r\n");

        assertThat(trace("tiempo", "--before", before))
                .endsWith("Result\n  weather\n\nThe lines before change this translation. Alone, it is: time\n");
        assertThat(trace("tiempo", "--before", before, "--format", "json"))
                .contains("\"resultAlone\" : \"time\"", "\"dropped\"");
    }

    @Test
    void aRuleIsAskedByItsFileAndLine() throws IOException {
        assertThat(trace("la estación nueva", "--why-not", place("lrx", "la estación seca")))
                .contains(
                        "At \"estación nuevo\", nuevo.adj.f.sg does not fit item 2",
                        "its lemma is \"nuevo\", not \"seco\"");
        assertThat(trace("la casa", "--steps", place("t1x", "comment=\"DET NOUN:")))
                .containsSubsequence("match el, casa", "call ", "out \"^");
    }

    @Test
    void aStageRunsOnFromAFile() throws IOException {
        Path output = Files.writeString(scratch.resolve("tagger.txt"), "^casa<n><f><pl>$\n");

        assertThat(trace("casa", "--edit", "tagger=" + output)).contains("Result\n  houses\n", "This is an experiment");
    }

    @ParameterizedTest
    @CsvSource({
        "--why-not, t1x:1, No rule that can be asked",
        "--steps, t1x, such as t1x:120",
        "--edit, parser=x, Name one of: analysis"
    })
    void aQuestionWithNoAnswerGetsARemedy(String option, String value, String remedy) {
        Native.Result result = Cli.attempt("casa", "trace", "-d", pair, option, value, "spa-eng");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(remedy);
    }

    private String place(String extension, String text) throws IOException {
        List<String> lines = Files.readAllLines(pair.resolve("apertium-spa-eng.spa-eng." + extension));
        return extension + ":"
                + (lines.stream().takeWhile(line -> !line.contains(text)).count() + 1);
    }

    private String trace(String sentence, Object... options) {
        return Cli.run(
                sentence,
                Stream.concat(Stream.of("trace", "-d", pair, "spa-eng"), Stream.of(options))
                        .toArray());
    }
}
