package org.pairwright.pair.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

class CoverageTest {
    @TempDir
    Path scratch;

    @Test
    void listsUnknownWordsByFrequencyWithTheirShortestLine() {
        assertThat(Cli.run(
                        "El zorro y la casa, el zorro.\n\nun zorro\nun búho!",
                        "coverage",
                        "-d",
                        Folders.demo(scratch),
                        "spa-eng"))
                .isEqualTo("""
                        63.63% known: 7 of 11 words. Unknown: 4 (2 different).
                        3\tzorro\tun zorro
                        1\tbúho\tun búho!
                        """);
    }

    @Test
    void readsFilesHoweverTheyWereSavedAndShortensLongLines() throws IOException {
        Path wide =
                Files.write(scratch.resolve("wide.txt"), "la casa\r\nun búho\r\n".getBytes(StandardCharsets.UTF_16));
        Path oneLine = Folders.write(scratch.resolve("long.txt"), "casa ".repeat(500) + "zorro" + " casa".repeat(500));
        String report = Cli.run("", "coverage", "-d", Folders.demo(scratch), "spa-eng", wide, oneLine);
        assertThat(report)
                .contains("1,003 of 1,005 words", "1\tbúho\tun búho\n", "1\tzorro\tcasa casa", "casa zorro casa")
                .hasSizeLessThan(400);
    }

    @Test
    void countsTheWordsThatNativeMarksInAnInstalledMode() throws IOException {
        Path analyser = Requirements.installed("apertium-eng-spa/eng-spa.automorf.bin");
        String text = Folders.firstLines(Requirements.shared("data/ntrex/text.eng"), 200);
        long marked = Pattern.compile("/\\*")
                .matcher(Native.run(Native.run(text, "apertium-destxt"), "lt-proc", analyser))
                .results()
                .count();
        assertThat(Cli.run(text, "coverage", "--top", "0", "eng-spa"))
                .contains("Unknown: " + marked + " (")
                .hasLineCount(1);
    }
}
