package org.pairwright.pair.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.pair.Pair;
import org.pairwright.pair.regression.TestResult.Status;
import org.pairwright.source.Progress;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

class RegressionTestsTest {
    private static final String OAR = "IeX4mml19QEv";

    @TempDir
    Path folder;

    @BeforeEach
    void writePair() throws IOException {
        Folders.write(folder.resolve("modes.xml"), """
                <modes><mode name="aa-bb"><pipeline>
                  <program name="lt-proc"><file name="aa.dix"/></program>
                  <program name="apertium-pretransfer"/>
                  <program name="apertium-pretransfer"/>
                </pipeline></mode></modes>""");
        Folders.write(folder.resolve("aa.dix"), """
                <dictionary><sdefs><sdef n="n"/><sdef n="v"/></sdefs><section id="main" type="standard">
                  <e><p><l>oar</l><r>oar<s n="n"/></r></p></e>
                </section></dictionary>""");
        index("");
        Folders.write(file("boats.txt"), "# all about boats\noar # a comment\n\nmast \\#2\noar\n");
    }

    @Test
    void aFirstRunWritesWhatIsExpectedAndDoesNotPass() {
        Native.Result first = Cli.attempt("", "test", "-d", folder, "-t", "0");
        assertThat(first.status()).isOne();
        assertThat(first.out()).contains("nothing was compared", "now stored").doesNotContain("2/2");
        assertThat(run().results()).extracting(TestResult::status).containsExactly(Status.PASSED, Status.PASSED);
        assertThat(file("boats-morph-expected.txt"))
                .content()
                .contains("[" + OAR + "#0] ^oar/oar<n>$\n[/" + OAR + "]\n", "^mast/*mast$ ^2/*2$");
        assertThat(file("boats-pretransfer2-output.txt")).content().startsWith("[" + OAR + "#4] ^oar/oar<n>$\n");
    }

    @Test
    void aBreakingEditFailsAtItsStageUntilItIsAccepted() throws IOException {
        run();
        breakOar();
        TestRun broken = run();
        assertThat(broken.with(Status.FAILED))
                .singleElement()
                .satisfies(test -> assertThat(test.firstDifference())
                        .contains(new StageResult("morph", false, "^oar/oar<v>$", "^oar/oar<n>$", List.of())));
        assertThat(broken.accept(broken.with(Status.FAILED)).with(Status.FAILED))
                .isEmpty();
        assertThat(run().with(Status.PASSED)).hasSize(2);
    }

    @Test
    void aDifferenceThatALaterStageUndidIsNotBlamed() throws IOException {
        run();
        Folders.edit(file("boats-morph-expected.txt"), "oar<n>", "oar<old>");
        Folders.edit(file("boats-pretransfer2-expected.txt"), "oar<n>", "oar<v>");

        assertThat(Cli.attempt("", "test", "-d", folder).out())
                .contains("first differs at pretransfer2")
                .doesNotContain("morph");
    }

    @Test
    void aMissingExpectedFileOfTheStageThatDecidesFailsAndIsNotMadeUp() throws IOException {
        run();
        Files.delete(file("boats-pretransfer2-expected.txt"));
        breakOar();

        Native.Result result = Cli.attempt("", "test", "-d", folder, "-a");
        assertThat(result.status()).isOne();
        assertThat(result.out()).contains("0/2 pass", "first differs at morph", "nothing has been accepted");
        assertThat(file("boats-pretransfer2-expected.txt")).doesNotExist();
        assertThat(Cli.run("", "test", "-d", folder, "--accept")).contains("2/2 pass");
    }

    @Test
    void aMissingExpectedFileOfAnEarlierStageFailsNothing() throws IOException {
        run();
        Files.delete(file("boats-morph-expected.txt"));
        assertThat(Cli.run("", "test", "-d", folder)).contains("2/2 pass");
    }

    @Test
    void aCorpusOfNewLinesAloneFailsThoughAnotherPasses() throws IOException {
        Folders.write(file("more.txt"), "oar\n");
        index("}, \"more\": {\"mode\": \"aa-bb\", \"input\": \"more.txt\"");
        Cli.run("", "test", "-d", folder, "--accept");
        Folders.write(file("more.txt"), "sail\n");

        Native.Result result = Cli.attempt("", "test", "-d", folder, "-i");
        assertThat(result.status()).isOne();
        assertThat(result.out()).contains("boats: 2/2 pass", "more: nothing was compared");
        assertThat(file("more-morph-expected.txt")).content().doesNotContain("sail");
    }

    @Test
    void anUnfinishedCorpusStopsNoOther() throws IOException {
        run();
        index("}, \"later\": {\"input\": \"later.txt\"");
        assertThat(Cli.run("", "test", "-d", folder, "-c", "boats")).contains("2 of 2 tests pass");
    }

    @Test
    void theInstalledRegtestPassesWhatWeStoreForASortedCorpus() throws IOException {
        Requirements.program("apertium-regtest");
        index(", \"start-step\": \"pretransfer\", \"sort\": true");
        Folders.write(file("boats.txt"), "^x/b/a$\n");
        run();
        assertThat(Native.runIn(folder, "", "apertium-regtest", "test")).contains("1/1");
    }

    @Test
    void anIdealOutputPassesInTheNestedLayout() throws IOException {
        Folders.write(
                file("tests.json"),
                "{\"boats\": {\"mode\": \"aa-bb\", \"input\": \"boats.txt\"}, \"settings\": {\"structure\": \"nested\"}}");
        TestRun first = run();
        first.setIdeals(first.results().get(0), List.of("^oar/oar<v>$", " "));
        assertThat(file("gold/boats-pretransfer2.txt"))
                .hasContent("[" + OAR + "]\n^oar/oar<v>$ [/option]\n[/" + OAR + "]\n");
        assertThat(file("expected/boats-morph.txt")).exists();
        breakOar();
        assertThat(run().results().get(0).status()).isEqualTo(Status.IDEAL);
    }

    @Test
    void anEmptyGoldBlockIsReportedAndSkipped() throws IOException {
        run();
        Folders.write(file("boats-morph-gold.txt"), "\n[" + OAR + "]\n[/" + OAR + "]\n");
        Native.Result result = Cli.attempt("", "test", "-d", folder);
        assertThat(result.status()).isZero();
        assertThat(result.err()).contains("boats-morph-gold.txt:2:1: warning: The gold block " + OAR + " is empty");
    }

    @Test
    void addedAndRemovedLinesAreReportedApartAndFailNothing() throws IOException {
        run();
        Folders.write(file("boats.txt"), "\uFEFFoar\r\nsail\r\n");
        assertThat(Cli.run("", "test", "-d", folder))
                .contains("boats: 1/1 pass, 1 added and not yet accepted, 1 removed");
        assertThat(Cli.run("", "test", "-d", folder, "-a")).contains("boats: 2/2 pass\n");
        assertThat(file("boats-morph-expected.txt")).content().contains("sail").doesNotContain("mast");
    }

    @Test
    void theExitStatusFollowsTheShareThatPasses() throws IOException {
        run();
        breakOar();
        assertThat(Cli.attempt("", "test", "-d", folder, "-a").status()).isOne();
        assertThat(Cli.run("", "test", "-d", folder, "-t", "50"))
                .contains("first differs at morph", "1 of 2 tests pass");
        assertThat(Cli.attempt("", "test", "-d", folder, "-c", "cars").err()).contains("There are: boats.");
        assertThat(Cli.run("", "test", "-d", folder, "--accept", "-c", "^bo")).contains("2 of 2 tests pass");
    }

    @Test
    void aCorpusMayStartLateAndIgnoreTheOrderOfReadings() throws IOException {
        index(", \"start-step\": \"pretransfer\", \"relevant\": [\"pretransfer\"], \"sort\": true");
        Folders.write(file("boats.txt"), "^x/b/a$\n");
        assertThat(run().results().get(0).outcome().stage()).isEqualTo("pretransfer");
        for (String order : List.of("^x/a/b$", "^x/b/a$")) {
            Path expected = file("boats-pretransfer-expected.txt");
            Files.writeString(
                    expected, Files.readString(expected).replaceAll("\\^.*\\$", Matcher.quoteReplacement(order)));
            assertThat(run().with(Status.PASSED)).hasSize(1);
        }
        assertThat(file("boats-morph-output.txt")).doesNotExist();
    }

    @Test
    void aCommandRunsOnlyWhenAskedFor() throws IOException {
        Folders.write(file("tests.json"), "{\"shell\": {\"command\": \"touch ran; echo hello\", \"input\": null}}");
        assertThat(Cli.attempt("", "test", "-d", folder, "--accept").out()).contains("not run without --run-commands");
        assertThat(folder.resolve("ran")).doesNotExist();
        Cli.run("", "test", "-d", folder, "--run-commands", "--accept");
        assertThat(file("shell-all-expected.txt")).hasContent("[47DEQpj8HBSa#0] hello\n[/47DEQpj8HBSa]\n");
    }

    @Test
    void addingASentenceMakesTheFilesAndAcceptsThatSentenceAlone() throws IOException {
        Files.move(folder.resolve("test"), folder.resolve("old"));
        try (Pair pair = Pair.open(folder)) {
            RegressionTests tests = new RegressionTests(pair, Map.of());
            tests.add("aa-bb", "oar", Progress.NONE);
            breakOar();
            tests.add("aa-bb", "oar", Progress.NONE);
            assertThat(tests.add("aa-bb", "a/b\nc", Progress.NONE).results())
                    .extracting(TestResult::status)
                    .containsExactly(Status.FAILED, Status.PASSED);
            assertThatThrownBy(() -> tests.add("aa-bb", "no #1", Progress.NONE)).hasMessageContaining("cannot hold #");
        }
        assertThat(file("aa-bb-input.txt")).hasContent("oar\na\\/b\\nc\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1]                                                                  | not a JSON object
            {"a": {"mode": "aa-bb",}}                                            | tests.json:1:
            {"a": {"input": "boats.txt"}}                                        | neither a mode nor a command
            {"a": {"mode": "aa-bb"}}                                             | has no input
            {"a": {"mode": "aa-bc", "input": "boats.txt"}}                       | Did you mean
            {"a": {"mode": "aa-bb", "input": "gone.txt"}}                        | does not exist
            {"../a": {"mode": "aa-bb", "input": "boats.txt"}}                    | cannot be part of a file
            {"a": {"mode": "aa-bb", "input": "boats.txt", "start-step": "lex"}}  | Its stages are morph, pretransfer, pretransfer2
            """)
    void aBadIndexIsRefusedWithItsCause(String index, String cause) throws IOException {
        Folders.write(file("tests.json"), index);
        Native.Result result = Cli.attempt("", "test", "-d", folder);
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains(cause);
    }

    @Test
    void theDemoPassesItsOwnTests() {
        assertThat(Cli.run("", "test", "-d", Folders.demo(folder))).contains("spa-eng: 10/10 pass, 1 ideal\n");
    }

    /** A first run is accepted. */
    private TestRun run() {
        try (Pair pair = Pair.open(folder)) {
            RegressionTests tests = new RegressionTests(pair, Map.of());
            TestRun run = tests.run(tests.corpus("boats"), Progress.NONE);
            return run.isFirst() ? run.accept(run.results()) : run;
        }
    }

    private void breakOar() throws IOException {
        Folders.edit(folder.resolve("aa.dix"), "<s n=\"n\"/>", "<s n=\"v\" />");
    }

    private void index(String moreFields) throws IOException {
        Folders.write(
                file("tests.json"), "{\"boats\": {\"mode\": \"aa-bb\", \"input\": \"boats.txt\"" + moreFields + "}}");
    }

    private Path file(String name) {
        return folder.resolve("test").resolve(name);
    }
}
