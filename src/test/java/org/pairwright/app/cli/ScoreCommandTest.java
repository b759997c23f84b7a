package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Native;

class ScoreCommandTest {
    @TempDir
    Path folder;

    private Path reference;
    private Path hypothesis;

    @BeforeEach
    void writeFiles() throws IOException {
        reference = write("ref", "\uFEFFThe train leaves at noon.\r\nWe wait here.\r\n\r\n");
        hypothesis = write("hyp", "The train leaves at midday.\nwe wait here.");
    }

    @Test
    void jsonHasAnObjectForEachHypothesis() throws IOException {
        String output = Cli.run("", "score", "--json", reference, hypothesis, reference);
        JsonNode systems = new ObjectMapper().readTree(output);
        assertThat(systems).hasSize(2);
        assertThat(output).contains("\"bleu\" : 50.00", "\"chrf\" : 76.78", "\"wer\" : 25.00", "\"bleu\" : 100.00");
        assertThat(systems.get(0).has("bleu_p")).isFalse();
        assertThat(systems.get(1).get("bleu_p").asDouble()).isBetween(0.0, 0.05);
        assertThat(systems.get(1).get("wer_signature").asText())
                .isEqualTo("nrefs:1|case:mixed|tok:none|bs:1000|seed:12345");
    }

    @Test
    void theTableFollowsTheOptions() throws IOException {
        Path second = write("ref2", "The train leaves at midday.\nWe stay.\n");
        assertThat(Cli.run("", "score", "--lowercase", "--ref", second, reference, hypothesis))
                .containsPattern("hyp +BLEU +100.00 +100.00 to 100.00")
                .contains("nrefs:2|case:lc");
    }

    @Test
    void badFilesGetOneMessage() throws IOException {
        assertRefused(write("short", "One line.\n"), "It has 1 line, but");
        assertRefused(write("empty", ""), "The file is empty.");
        assertRefused(folder.resolve("missing"), "The file does not exist.");
        assertRefused(folder, "Cannot read it");
    }

    /** The figures are sacreBLEU 2.6.0's with that tokeniser, and the sentences are model-written. */
    @ParameterizedTest
    @CsvSource({
        "我昨天在Linux 6.1上装了“新”软件。, 我今天在Linux 6.1上装了“新”软件。, zh, 86.66",
        "私は昨日図書館で本を読みました。, 私は今日図書館で本を読みました。, char, 83.71",
        "ฉันอ่านหนังสือที่บ้าน, เขาอ่านหนังสือที่บ้าน, char, 84.56",
        "The sign over the old door says 茶 in red., The sign over the new door says 茶 in red., 13a, 70.17"
    })
    void theReferencesScriptChoosesTheTokeniser(String wanted, String given, String tokeniser, String bleu)
            throws IOException {
        assertThat(Cli.run("", "score", "--json", write("r", wanted), write("h", given)))
                .contains("\"bleu\" : " + bleu, "eff:no|tok:" + tokeniser);
    }

    @Test
    void aTokenisedFileIsWarnedOf() throws IOException {
        assertThat(Cli.attempt("", "score", reference, write("spaced", "It leaves .\nWe wait .\n"))
                        .err())
                .contains("spaced: warning: It looks tokenised")
                .hasLineCount(1);
    }

    private void assertRefused(Path file, String message) {
        Native.Result result = Cli.attempt("", "score", reference, file);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith(file + ": error: " + message).hasLineCount(1);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
