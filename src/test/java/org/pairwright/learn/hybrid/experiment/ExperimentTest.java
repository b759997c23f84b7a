package org.pairwright.learn.hybrid.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.Sides;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.pair.Pair;
import org.pairwright.source.Progress;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;

class ExperimentTest {
    @TempDir
    private Path scratch;

    private Pair pair;
    private final List<String> tasks = new ArrayList<>();

    @BeforeEach
    void open() {
        pair = Pair.open(Folders.demo(scratch));
    }

    @AfterEach
    void close() {
        pair.close();
    }

    @Test
    void aCancelledExperimentResumesWithoutRedoingCellsAndEndsAsAnUnbrokenOne() {
        Design design = design(List.of(20, 80), Strategy.PHRASE_RULES);
        assertThatThrownBy(() -> experiment(design, "broken").run(Progress.NONE, grown -> {
                    if (grown.cells().size() == 2) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(folder("broken").readOrRefuse().missing()).isEqualTo(2);
        Results resumed = run(design, "broken");
        assertThat(tasks).anyMatch(task -> task.contains("phrase-rules")).noneMatch(task -> task.contains("baseline"));
        assertThat(resumed.cells())
                .containsExactlyInAnyOrderElementsOf(run(design, "whole").cells())
                .containsExactlyInAnyOrderElementsOf(
                        folder("broken").readOrRefuse().cells());
    }

    @Test
    void strategiesShareAnAlignmentAndAnEditOfThePairRedoesTheCells() throws IOException {
        run(design(List.of(80), Strategy.PHRASE_DICT), "x");
        Design larger = design(List.of(80), Strategy.PHRASE_DICT, Strategy.PHRASE_RULES);
        run(larger, "x");
        assertThat(tasks).isNotEmpty().noneMatch(task -> task.contains("Aligning") || task.contains("phrase-dict"));
        Folders.edit(pair.folder().resolve("apertium-spa-eng.spa-eng.dix"), "<r>train<", "<r>house<");
        run(larger, "x");
        assertThat(tasks).anyMatch(task -> task.contains("phrase-dict"));
    }

    @Test
    void thePairHelpsASmallCorpusAndACellBecomesAModelWithItsWeights() {
        Design design = design(List.of(0, 10), Strategy.DEFAULT);
        Results results = run(design, "x");
        Cell hybrid = results.cell(Strategy.DEFAULT, 10, "held-out").orElseThrow();
        assertThat(hybrid.marks()).contains("*");
        assertThat(results.cell(Strategy.BASELINE, 0, "held-out")).isEmpty();
        assertThat(results.cell(Strategy.BASELINE, 10, "held-out").orElseThrow().shareOf(PhraseOrigin::isFromPair))
                .isZero();
        assertThat(hybrid.shareOf(PhraseOrigin::isFromPair)).isGreaterThan(0.3);
        assertThat(experiment(design, "x").modelOf(hybrid, Progress.NONE).weights())
                .isEqualTo(hybrid.weights());
    }

    @Test
    void theCommandPrintsTheTableAndNamesStayTextInEveryFormat() throws IOException {
        Path odd = Files.createDirectories(scratch.resolve("=<b>&"));
        Path source = Files.copy(corpus("spa"), odd.resolve("test.spa"));
        String table = Cli.run(
                "",
                "hybrid",
                "experiment",
                "-d",
                pair.folder(),
                "spa-eng",
                corpus("spa"),
                corpus("eng"),
                "--test",
                source,
                corpus("eng"),
                "--sizes",
                "30,5000",
                "--strategies",
                "baseline",
                "-o",
                scratch.resolve("x"));
        assertThat(table).contains("=<b>&/test 30", "=<b>&/test 108", "\nrules ", "\nbaseline ");
        Report report = new Report(folder("x").readOrRefuse());
        assertThat(report.as(Report.Format.HTML))
                .contains("=&lt;b&gt;&amp;/test", "<polyline")
                .doesNotContain("<b>");
        assertThat(report.as(Report.Format.CSV)).contains("\n'=<b>&/test,baseline,30,");
        assertThat(Cli.run("", "hybrid", "results", scratch.resolve("x"), "--translations", scratch.resolve("out")))
                .isEqualTo(table);
        assertThat(Files.readAllLines(scratch.resolve("out/-b-test-baseline-at-30.txt")))
                .hasSize(120);
    }

    private Results run(Design design, String name) {
        tasks.clear();
        return experiment(design, name).run((task, done, total) -> tasks.add(task), grown -> {});
    }

    private Experiment experiment(Design design, String name) {
        return new Experiment(pair, design, folder(name), warning -> {});
    }

    private ExperimentFolder folder(String name) {
        return new ExperimentFolder(scratch.resolve(name));
    }

    private Design design(List<Integer> sizes, Strategy... strategies) {
        NamedCorpus corpus = new NamedCorpus(
                List.of(corpus("spa").toString(), corpus("eng").toString()), List.of(), Sides.UNKNOWN, Encodings.NONE);
        return new Design("spa-eng", corpus, sizes, List.of(strategies), List.of(), Extras.NONE, Design.Effort.USUAL);
    }

    private Path corpus(String language) {
        return pair.folder().resolve("corpus/sample." + language);
    }
}
