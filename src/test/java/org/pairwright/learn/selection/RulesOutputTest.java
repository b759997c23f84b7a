package org.pairwright.learn.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

/** Learning into a file costs nothing that the linguist wrote or edited, and a run that learns nothing costs nothing at all. */
@Tag("slow")
class RulesOutputTest {
    private static final String SEASON = "<select lemma=\"season\"/>";

    @TempDir
    Path scratch;

    private SelectionSamples samples;
    private Path output;

    @BeforeEach
    void learnOnce() throws IOException {
        samples = new SelectionSamples(scratch);
        output = scratch.resolve("learnt.lrx");
        learn();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lemma="season"          | lemma="summer"
            weight="0\\.0           | weight="0.1
            <match                  | <match lemma="muy"/><match
            </rule>                 | <!-- checked --></rule>
            </rule>                 | </rule> <!-- checked -->
            (\\[\\w+])"             | $1, checked"
            \\s\\[\\w+]"            | "
            """)
    void anEditedRuleIsKeptAsItIsHoweverOftenOneLearns(String regex, String replacement) throws IOException {
        String rule = seasonRule();
        String edited = rule.replaceFirst(regex, replacement);
        assertThat(edited).isNotEqualTo(rule);
        Folders.edit(output, rule, edited);

        assertThat(learn("--method", "all")).contains("Kept as your own 1 learnt rule");
        learn();
        assertThat(output).content().containsOnlyOnce(edited);
    }

    @Test
    void anEditedDefaultDecidesOverWhatIsLearntAgain() throws IOException {
        Files.writeString(samples.rules, "<lrx><rules/></lrx>");
        output = samples.rules;
        learn();
        assertThat(samples.translate("la estación")).isEqualTo("the season");
        Folders.edit(output, seasonRule(), seasonRule().replace("\"season\"", "\"station\""));
        learn();
        assertThat(samples.translate("la estación")).isEqualTo("the station");
    }

    @Test
    void aNewLayoutIsNoEdit() throws IOException {
        long rules = count();
        Files.writeString(
                output,
                Files.readString(output).replaceAll(">\\s+<match", "><match").replace("\n", "\r\n"));
        assertThat(learn()).contains("Replaced " + rules + " rules").doesNotContain("Kept");
        assertThat(count()).isEqualTo(rules);
    }

    @Test
    void anEditOfAnEarlierReleasesRuleIsFoundWhenTheSameCorpusIsLearntAgain() throws IOException {
        removeChecksums();
        String edited = seasonRule().replace("\"season\"", "\"summer\"");
        Folders.edit(output, seasonRule(), edited);

        assertThat(learn()).contains("Kept as your own 1 learnt rule").doesNotContain("earlier release");
        learn("--method", "all");
        assertThat(output).content().containsOnlyOnce(edited);
    }

    @Test
    void anEarlierReleasesFileIsCopiedWhereEditsCannotBeTold() throws IOException {
        removeChecksums();
        String before = Files.readString(output);

        assertThat(learn("--method", "alig")).contains("learnt.lrx.earlier-1");
        assertThat(scratch.resolve("learnt.lrx.earlier-1")).hasContent(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"maxent", "freq", "mono"})
    void aRunThatLearnsNothingLeavesTheFileAndReview(String method) throws IOException {
        samples.learn();
        String rules = Files.readString(output);
        String review = review();
        Path source = Folders.write(scratch.resolve("s"), "la estación\n");
        Path target = Folders.write(scratch.resolve("t"), "xyzzy plugh\n");
        List<Object> texts = method.equals("mono")
                ? List.of("--source", source, "--target", target)
                : List.of(source, target, "--method", method);

        for (List<Object> file : List.of(List.<Object>of("-o", output), List.of())) {
            Native.Result result =
                    attempt(Stream.concat(texts.stream(), file.stream()).toArray());
            assertThat(result.status()).isOne();
            assertThat(result.err()).contains("No rules were learnt", "is as it was");
        }
        assertThat(output).hasContent(rules);
        assertThat(review()).isEqualTo(review).contains("season", "train.spa");
    }

    @Test
    void aSourceOutsideThePairNeedsLeaveUnderEitherName() throws IOException {
        Path shared = Files.move(samples.rules, scratch.resolve("shared.lrx"));
        Files.createSymbolicLink(samples.rules, shared);
        String before = Files.readString(shared);
        for (Path name : List.of(samples.rules, shared)) {
            Native.Result result = attempt(samples.source, samples.target, "-o", name);
            assertThat(result.status()).isOne();
            assertThat(result.err()).contains("--shared");
        }
        assertThat(shared).hasContent(before);

        assertThat(samples.learn("-o", shared, "--shared")).doesNotContain("Review");
        assertThat(Files.readAllLines(shared))
                .containsSubsequence(before.lines().toList())
                .anyMatch(line -> line.contains("Learnt"));
    }

    @Test
    void anotherModesRulesAreRefused() throws IOException {
        Path other = Files.copy(output, samples.pair.resolve("other.lrx"));
        Folders.edit(
                samples.pair.resolve("modes.xml"),
                "</modes>",
                "<mode name='other'><pipeline><program name='lrx-proc'><file name='other.bin'/></program></pipeline></mode></modes>");
        Path makefile = samples.pair.resolve("Makefile");
        Files.writeString(makefile, Files.readString(makefile) + "\nother.bin: other.lrx\n\tlrx-comp $< $@\n");

        assertThat(attempt(samples.source, samples.target, "-o", other, "--method", "alig")
                        .err())
                .contains("another mode");
        assertThat(other).hasSameTextualContentAs(output);
    }

    private String learn(Object... options) {
        return samples.learn(Stream.concat(Stream.of("--no-review", "-o", output), Stream.of(options))
                .toArray());
    }

    private Native.Result attempt(Object... options) {
        return Cli.attempt(
                "",
                Stream.concat(
                                Stream.of("selection", "learn", "-d", samples.pair, SelectionSamples.MODE),
                                Stream.of(options))
                        .toArray());
    }

    private String review() throws IOException {
        return Cli.run("", "entries", "list", "-d", samples.pair, SelectionSamples.MODE)
                + Files.readString(samples.pair.resolve(".pairwright/corpora.json"));
    }

    /** The first rule that chooses "season", which is the word's default. */
    private String seasonRule() throws IOException {
        String text = Files.readString(output);
        int at = text.indexOf(SEASON);
        return text.substring(text.lastIndexOf("<rule ", at), text.indexOf("</rule>", at) + "</rule>".length());
    }

    private long count() throws IOException {
        return Files.readAllLines(output).stream()
                .filter(line -> line.contains("<rule "))
                .count();
    }

    private void removeChecksums() throws IOException {
        Files.writeString(output, Files.readString(output).replaceAll(" \\[\\w{6}]\"", "\""));
    }
}
