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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.Sides;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.model.HybridTranslator;
import org.pairwright.pair.Pair;
import org.pairwright.source.Progress;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;

@Tag("slow")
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
        Path source = Files.writeString(odd.resolve("test.spa"), "Veo un gato.\nVeo una casa.\n");
        Path reference = Files.writeString(odd.resolve("test.eng"), "I see a cat.\nI see a house.\n");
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
                reference,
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
                .hasSize(2);
    }

    @Test
    void aNewDomainRedoesOnlyTheStrategiesThatTrainOnTheTextToCome() throws IOException {
        Design.Domain cats = domain("cats", "Veo un gato.", "I see a cat.");
        Design.Domain trains = domain("trains", "Veo dos trenes blancos.", "I see two white trains.");
        run(withDomains(cats), "x");

        Results grown = run(withDomains(cats, trains), "x");
        assertThat(tasks)
                .anyMatch(task -> task.contains("corpus-rules at 30, cats"))
                .noneMatch(task -> task.contains("baseline at 30, cats"));
        assertThat(grown.cells())
                .containsExactlyInAnyOrderElementsOf(
                        run(withDomains(cats, trains), "fresh").cells());
    }

    @Test
    void aNewDomainThatTheCorpusHoldsRedoesEveryCell() throws IOException {
        Design.Domain cats = domain("cats", "Veo un gato.", "I see a cat.");
        run(withDomains(cats), "x");
        run(withDomains(cats, domain("seen", Files.readAllLines(corpus("spa")).get(1), "Anything.")), "x");
        assertThat(tasks).anyMatch(task -> task.contains("baseline at 30, cats"));
    }

    @Test
    void whatAnotherReleaseMeasuredIsShownAsSuchAndRedone() throws IOException {
        Design design = design(List.of(30));
        Results first = run(design, "x");
        assertThat(folder("x").outdated()).isEmpty();

        // Gives the finished cells the names that another release would have given them.
        ExperimentFolder.Plan now = folder("x").readPlan().orElseThrow();
        ExperimentFolder.Plan other =
                new ExperimentFolder.Plan(now.design(), now.training(), now.testing(), now.toTranslate(), "other");
        Files.move(
                folder("x").cell(now, Strategy.BASELINE, 30, "held-out").file(),
                folder("x").cell(other, Strategy.BASELINE, 30, "held-out").file());
        folder("x").write(other);
        assertThat(folder("x").readOrRefuse().cells()).isEqualTo(first.cells());
        assertThat(Cli.attempt("", "hybrid", "results", scratch.resolve("x")).err())
                .contains("Another release");

        run(design, "x");
        assertThat(tasks).anyMatch(task -> task.contains("baseline"));
        assertThat(folder("x").outdated()).isEmpty();
    }

    @Test
    void aCellsModelIsTrainedWithoutTheHeldOutSentencesToo() {
        Extras wholeTarget = new Extras(
                List.of(corpus("eng").toString()), List.of(), List.of(), List.of(), List.of(), Encodings.NONE);
        Design design = new Design(
                "spa-eng",
                design(List.of()).corpus(),
                List.of(),
                List.of(),
                List.of(),
                wholeTarget,
                Design.Effort.USUAL);
        Results results = run(design, "x");
        Cell cell = results.cells().get(0);
        HybridTranslator kept = experiment(design, "x")
                .modelOf(cell, Progress.NONE)
                .translator(() -> {
                    throw new AssertionError();
                });
        assertThat(results.texts().get(0).sources().stream().map(kept::translate))
                .containsExactlyElementsOf(cell.translations());
    }

    private Design.Domain domain(String name, String source, String reference) throws IOException {
        Path table = Folders.write(scratch.resolve(name + ".tsv"), source + "\t" + reference + "\n");
        Path dev = Folders.write(scratch.resolve("dev.tsv"), "Veo un perro.\tI see a dog.\n");
        return new Design.Domain(
                name,
                new NamedCorpus(List.of(dev.toString()), List.of(), Sides.UNKNOWN, Encodings.NONE),
                new NamedCorpus(List.of(table.toString()), List.of(), Sides.UNKNOWN, Encodings.NONE));
    }

    private Design withDomains(Design.Domain... domains) {
        return new Design(
                "spa-eng",
                design(List.of()).corpus(),
                List.of(30),
                List.of(Strategy.CORPUS_RULES),
                List.of(domains),
                Extras.NONE,
                new Design.Effort(10, 1));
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
