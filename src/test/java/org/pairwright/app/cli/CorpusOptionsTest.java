package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.pair.Pair;
import org.pairwright.source.Diagnostic;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import picocli.CommandLine;

class CorpusOptionsTest {
    @TempDir
    private Path folder;

    private Path pair;
    private Path table;

    @BeforeEach
    void copyTheDemo() throws IOException {
        pair = Folders.demo(folder);
        table = Folders.write(folder.resolve("words.csv"), "en,es,fr\ntrain,tren,train\nhouse,casa,\n");
    }

    @Test
    void languagesOverrideTheModeAndSkipsAreReported() {
        ParallelCorpus corpus = read("--languages", "es,fr");

        assertThat(corpus.references()).containsExactly(List.of("train"));
        assertThat(corpus.warnings()).map(Diagnostic::problem).containsExactly("Skipped 1: no translation (line 3).");
    }

    @Test
    void columnsAndFurtherReferencesAreTaken() throws IOException {
        Path more = Folders.write(folder.resolve("more"), "railway\n\n");
        assertThat(read("--columns", "es,1", "--ref", more.toString()).references())
                .containsExactly(List.of("train", "railway"), List.of("house"));
    }

    @Test
    void oneLanguageIsBadUsage() {
        assertThatThrownBy(() -> read("--languages", "fr")).isInstanceOf(Usage.Mistake.class);
    }

    @Test
    void anEvaluationGivesFurtherReferencesToItsTestSetAndColumnsToItsTable() {
        Path source = pair.resolve("corpus/sample.spa");
        Path target = pair.resolve("corpus/sample.eng");
        assertThat(Cli.run(
                        "",
                        "selection",
                        "evaluate",
                        "-d",
                        pair,
                        "spa-eng",
                        table,
                        "--columns",
                        "2,1",
                        "--test",
                        source,
                        target,
                        "--ref",
                        target,
                        "--methods",
                        "ling",
                        "--json"))
                .contains("nrefs:2");
    }

    private ParallelCorpus read(String... arguments) {
        CorpusOptions options = new CorpusOptions();
        new CommandLine(options)
                .parseArgs(Stream.concat(Stream.of("spa-eng"), Stream.of(arguments))
                        .toArray(String[]::new));
        try (Pair open = Pair.open(pair)) {
            return options.corpus(List.of(table), open).read(open, "spa-eng");
        }
    }
}
