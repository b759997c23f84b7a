package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.read.ParallelCorpus;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

class CorpusOptionsTest {
    @Command(name = "learn")
    static final class Learner {
        @Mixin
        CorpusOptions corpus;
    }

    @TempDir
    Path folder;

    private final StringWriter errors = new StringWriter();

    @Test
    void languagesOverrideTheModeAndSkipsAreReported() throws IOException {
        assertThat(read("--languages", "fr,es").sources()).containsExactly("mer");
        assertThat(errors.toString()).contains("warning: Skipped 1: no source text (line 3).");
    }

    @Test
    void columnsAndFurtherReferencesAreTaken() throws IOException {
        Path more = Files.writeString(folder.resolve("more"), "ocean\n\n");
        assertThat(read("--columns", "es,1", "--ref", more.toString()).references())
                .containsExactly(List.of("sea", "ocean"), List.of("sun"));
    }

    @Test
    void oneLanguageIsBadUsage() {
        assertThatThrownBy(() -> read("--languages", "fr")).isInstanceOf(ParameterException.class);
    }

    private ParallelCorpus read(String... options) throws IOException {
        Path table = Files.writeString(folder.resolve("words.csv"), "en,es,fr\nsea,mar,mer\nsun,sol,\n");
        Learner learner = new Learner();
        new CommandLine(learner).setErr(new PrintWriter(errors)).parseArgs(options);
        return learner.corpus.read(List.of(table), "eng", "spa");
    }
}
