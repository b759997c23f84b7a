package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

class TranslateAndTraceTest {
    private Path demo;

    @BeforeEach
    void copyDemo(@TempDir Path scratch) {
        demo = Folders.demo(scratch);
    }

    private void assertRefused(String message, Object... arguments) {
        Native.Result result = Cli.attempt("casa", arguments);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).hasLineCount(1).contains(message).doesNotContain("Exception");
    }

    @Test
    void marksUnknownWordsUnlessToldNotTo() {
        assertThat(Cli.run("un zumbel\n", "translate", "-d", demo, "spa-eng")).isEqualTo("a *zumbel\n");
        assertThat(Cli.run("un zumbel\n", "translate", "-u", "-d", demo, "spa-eng"))
                .isEqualTo("a zumbel\n");
    }

    @Test
    void takesTheOptionsOfApertium() {
        String text = "Un título\n\nPor otra\nparte la vio, y como vino\n";
        Native.runIn(demo, "", "make");

        for (String option : List.of("-a", "-n", "-fline")) {
            assertThat(Cli.run(text, "translate", option, "-d", demo, "spa-eng", "-"))
                    .as(option)
                    .isEqualTo(Native.runIn(demo, text, "apertium", option, "-d", ".", "spa-eng"));
        }
        assertThat(Cli.run("", "translate", "-l", "-d", demo))
                .isEqualTo(Native.runIn(demo, "", "apertium", "-l", "-d", "."));
    }

    @Test
    void rulesCrossLineEndsOnlyInRunningText() {
        assertThat(Cli.run("el perro\nnegro", "translate", "-d", demo, "spa-eng"))
                .isEqualTo("the black\ndog");
        assertThat(Cli.run("el perro\nnegro", "translate", "--lines", "-d", demo, "spa-eng"))
                .isEqualTo("the dog\nblack");
    }

    @Test
    void aLineTooLongToHoldIsStillTranslatedAlone() {
        String input = "el perro\nnegro, " + "la casa roja, ".repeat(10_000) + "el perro\nnegro";

        assertThat(Cli.run(input, "translate", "--lines", "-d", demo, "spa-eng"))
                .isEqualTo("the dog\nblack, " + "the red house, ".repeat(10_000) + "the dog\nblack");
    }

    @Test
    void readsUtf16AndNamesTheLineOfOtherEncodings() {
        String text = "casa\nniño\n";
        assertThat(Cli.attempt(Map.of(), text.getBytes(StandardCharsets.UTF_16), "translate", "-d", demo, "spa-eng")
                        .out())
                .isEqualTo(Cli.run(text, "translate", "-d", demo, "spa-eng"));
        Native.Result latin =
                Cli.attempt(Map.of(), text.getBytes(StandardCharsets.ISO_8859_1), "translate", "-d", demo, "spa-eng");
        assertThat(latin.status()).isEqualTo(1);
        assertThat(latin.err()).contains(":2:1: error: This line is not valid UTF-8", "--encoding");
        assertThat(Cli.attempt(
                                Map.of(),
                                text.getBytes(StandardCharsets.ISO_8859_1),
                                "translate",
                                "--encoding",
                                "latin1",
                                "-d",
                                demo,
                                "spa-eng")
                        .out())
                .isEqualTo(Cli.run(text, "translate", "-d", demo, "spa-eng"));
    }

    @Test
    void badInputGetsOneMessage() throws IOException {
        assertRefused("There is no mode \"xx-yy\"", "translate", "xx-yy");
        assertRefused("There is no such folder", "translate", "-d", demo.resolve("nowhere"), "spa-eng");
        assertRefused(
                "in.txt: error: The file does not exist", "translate", "-d", demo, "spa-eng", demo.resolve("in.txt"));
        assertRefused(
                "would overwrite the input",
                "translate",
                "-d",
                demo,
                "spa-eng",
                demo.resolve("README.md"),
                demo.resolve("README.md"));

        Path model = demo.resolve("spa-eng.prob");
        byte[] whole = Files.readAllBytes(model);
        Files.write(model, Arrays.copyOf(whole, whole.length / 2));
        assertRefused("spa-eng.prob: error: The file is cut short", "translate", "-d", demo, "spa-eng");
        Files.delete(model);
        assertRefused("spa-eng.prob: error: The file does not exist", "translate", "-d", demo, "spa-eng");
        Files.write(model, whole);
        Files.writeString(demo.resolve("apertium-spa-eng.spa-eng.t2x"), "<interchunk>\n<rule>\n</interchunk>");
        assertRefused("spa-eng.t2x:3:", "trace", "-d", demo, "spa-eng");
    }

    @Test
    void badUsageExitsWithTwo() {
        assertThat(Cli.attempt("", "translate").status()).isEqualTo(2);
        assertThat(Cli.attempt("", "translate", "-f", "pdf", "spa-eng").status())
                .isEqualTo(2);
        assertThat(Cli.run("", "--help")).contains("translate", "trace", "init", "score");
    }

    @Test
    void aTraceLinksWordsAndLeadsToRules() throws IOException {
        JsonNode trace = new ObjectMapper()
                .readTree(Cli.run("mis amigos americanos\n", "trace", "--format", "json", "-d", demo, "spa-eng"));
        Map<String, JsonNode> stages = new HashMap<>();
        trace.get("stages").forEach(stage -> stages.put(stage.get("kind").asText(), stage));

        assertThat(trace.get("result").asText()).isEqualTo("my American friends");
        assertThat(stages.get("postgeneration").get("words"))
                .map(word -> word.at("/readings/0/lemma").asText() + word.get("from"))
                .startsWith("my[0]", "American[2]", "friends[1]");
        JsonNode rule = stages.get("transfer").at("/rules/0");
        assertThat(Files.readAllLines(Path.of(rule.get("file").asText()))
                        .get(rule.get("line").asInt() - 1))
                .contains("<rule", rule.get("label").asText());
    }

    @Test
    void markupInATracedSentenceStaysText() {
        assertThat(Cli.run("<script>casa</script> &amp;", "trace", "--format", "html", "-d", demo, "spa-eng"))
                .contains("&lt;script&gt;casa&lt;/script&gt; &amp;amp;", "&gt;house&lt;")
                .doesNotContain("<script");
    }
}
