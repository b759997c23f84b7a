package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.align.Links;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Native;
import org.pairwright.testing.ToyCorpus;

class AlignCommandTest {
    @Test
    void printsALineOfLinksForEachPair(@TempDir Path folder) throws IOException {
        ToyCorpus toy = ToyCorpus.of(300, 1);
        Path source = Files.writeString(folder.resolve("spa"), "\uFEFF\r\n" + String.join("\r\n", toy.spanish()));
        Path target = Files.writeString(
                folder.resolve("eng"),
                "cat\n" + String.join(" \n", toy.english()).replace(" .", "\u00A0.") + "\n");
        assertThat(Cli.run("", "align", source, target).lines().toList())
                .isEqualTo(Stream.concat(Stream.of(Links.NONE), toy.links().stream())
                        .map(Links::toString)
                        .toList());
    }

    @Test
    void namesWhatIsWrongWithItsInput(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("spa"), "uno\ndos\n");
        Path target = Files.writeString(folder.resolve("eng"), "one\n");
        Native.Result unequal = Cli.attempt("", "align", source, target);
        assertThat(unequal.status()).isEqualTo(1);
        assertThat(unequal.err()).contains("It has 1 line, but");
        Native.Result misused = Cli.attempt("", "align", "--links", "all", source, source);
        assertThat(misused.status()).isEqualTo(2);
        assertThat(misused.err()).contains("choose one of forward");
    }
}
