package org.pairwright.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.transfer.TransferDialect;
import org.pairwright.engine.transfer.TransferRules;
import org.pairwright.source.Xml;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

/** The cases from users' bug reports, through the command line. The stages' own tests cover each one's whole kind. */
class ReportedCasesTest {
    @TempDir
    Path scratch;

    private static Path file(String folder, String name) {
        return Requirements.shared("cases/" + folder).resolve(name);
    }

    private static Native.Result run(String folder, String pipeline, String input) {
        Native.Result result = new Native.Result(0, input, "");
        for (String stage : pipeline.split(" \\| ", 0)) {
            Stream<String> words = Stream.of(stage.split(" ", 0))
                    .map(word -> word.contains(".") ? file(folder, word).toString() : word);
            result = Cli.attempt(
                    result.out(), Stream.concat(Stream.of("stage"), words).toArray());
        }
        return result;
    }

    private static Native.Result run(String folder, String pipeline) throws IOException {
        return run(folder, pipeline, Files.readString(file(folder, "input.txt")));
    }

    @ParameterizedTest
    @CsvSource({
        "01-needless-escape, lt-proc mono.dix; lt-proc -p post.dix",
        "02-pretransfer-escaped-slash, apertium-pretransfer -n",
        "05-soft-hyphen, lt-proc mono.dix",
        "07-combining-marks, lt-proc mono.dix",
        "09-capital-lemma-in-cat-item, apertium-transfer -b rules.t1x",
        "10-case-copy-flattens-inner-capitals, apertium-transfer -b rules.t1x",
        "12-wordbound-blank-on-dropped-word, apertium-transfer -b rules.t1x",
        "16-lrx-or-repeat-weights, lrx-proc rules.lrx",
        "18-slash-inside-tag, lt-proc -b bi.dix; lt-proc -b bi.dix | apertium-transfer -b rules.t1x"
    })
    void givesNativesResult(String folder, String pipelines) throws IOException {
        StringBuilder output = new StringBuilder();
        for (String pipeline : pipelines.split("; ", 0)) {
            output.append(run(folder, pipeline).out());
        }
        assertThat(file(folder, "native.txt")).content(UTF_8).isEqualTo(output.toString());
    }

    @Test
    void theTaggerSplicesReadingsAsNativeDoes() throws IOException {
        String folder = "08-tagger-joined-analyses";
        Path model = scratch.resolve("t.prob");
        Native.runIn(file(folder, ""), "", "apertium-tagger", "-t", "0", "train.dic", "train.crp", "tiny.tsx", model);
        assertThat(file(folder, "native.txt"))
                .content(UTF_8)
                .isEqualTo(run(folder, "apertium-tagger -g " + model).out());
    }

    @ParameterizedTest
    @CsvSource({"attr, 11, 1", "cat, 10, 1", "macro, 12, 0", "arity, 12, 0", "var, 11, 0", "pos, 11, 0"})
    void eachSlipIsReportedAtItsOwnLine(String slip, int line, int status) throws IOException {
        Native.Result result = run("13-undefined-names", "apertium-transfer -b " + slip + ".t1x");
        assertThat(result.err()).contains(slip + ".t1x:" + line + ":");
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.out()).doesNotContain("TOUCHED");
    }

    @Test
    void rulesThatCanNeverFireAreReported() throws IOException {
        Native.Result result = run("14-matched-versus-applied-rule", "apertium-transfer -b rules.t1x");
        assertThat(result.out()).isEqualTo("^R2$\n");
        assertThat(TransferRules.compile(
                                Xml.read(file("14-matched-versus-applied-rule", "rules.t1x")),
                                TransferDialect.of(ApertiumRelease.V3_8))
                        .hiddenRules())
                .map(hidden -> hidden.rule().number())
                .containsExactly(3, 4);
    }

    @Test
    void anEmptySideIsRefusedAtItsLineButAOneWayParadigmCompiles() throws IOException {
        String folder = "21-empty-paradigm-leading-space";
        assertThat(run(folder, "lt-proc space.dix").err()).containsPattern("space.dix:\\d+:\\d+: error");
        assertThat(run(folder, "lt-proc empty.dix").err()).containsPattern("empty.dix:\\d+:\\d+: error");
        assertThat(run(folder, "lt-proc oneway.dix").out()).contains("^keel/*keel$");
    }

    @ParameterizedTest
    @ValueSource(strings = {"my pair", "it's mine"})
    void aPairWorksWhateverItsFolderIsCalled(String name) throws IOException {
        Path folder = Folders.copy(file("22-path-with-spaces", ""), scratch.resolve(name));
        Cli.run("", "compile", "lr", folder.resolve("mono.dix"), folder.resolve("a.bin"));
        assertThat(Cli.run("oar\n", "translate", "-f", "none", "-d", folder, "aa-bb"))
                .isEqualTo("^oar/oar<n>$\n");
    }

    @Test
    void filesSavedOnWindowsCompileAsUsual() throws IOException {
        String folder = "24-bom-crlf";
        String bat = "^bat<n><sg>/bate<n><sg>/murciélago<n><sg>$\n";
        assertThat(run(folder, "lt-proc mono.dix").out()).isEqualTo("\uFEFF^oar/oar<n><sg>$\r\n^oar/oar<n><sg>$\r\n");
        assertThat(file(folder, "native.txt"))
                .content(UTF_8)
                .endsWith(run(folder, "lrx-proc rules.lrx", bat).out()
                        + run(folder, "apertium-transfer -b rules.t1x", bat).out());
    }

    @ParameterizedTest
    @CsvSource({"39-separable-entries-by-variant, txt", "51-separable-spreads-formatting, none"})
    void separableWordsRunFromTheirSource(String folder, String format) throws IOException {
        Path pair = Folders.copy(file(folder, ""), scratch.resolve("pair"));

        assertThat(Cli.attempt(
                                Files.readString(pair.resolve("input.txt")),
                                "translate",
                                "-f",
                                format,
                                "-d",
                                pair,
                                "aa-bb")
                        .out())
                .isEqualTo(Files.readString(pair.resolve("native.txt")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"^a<n>$[[/]] ^b<n>$", "[[b]] ^a<n>$", "[[b]][[i]]^a<n>$", "^a<n>$[[/]]", "[[b]]\0^a<n>$"})
    void pretransferStopsAtAWordBoundBlankWithoutItsWord(String input) {
        Native.Result result = Cli.attempt(input, "stage", "apertium-pretransfer");

        assertThat(result.status())
                .isOne()
                .isEqualTo(Native.attempt(scratch, Map.of(), input, "apertium-pretransfer")
                        .status());
        assertThat(result.err()).contains("Pretransfer stops");
    }
}
