package org.pairwright.learn.selection;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

@Tag("slow")
class LearningTest {
    private static final String WORD = "^Estación<n><f><sg>/Station<n><sg>/Season<n><sg>$ ";
    private static final String STREAM = "^el<det><def><f><sg>/the<det><def>$ " + WORD + "^.<sent>/.<sent>$\n"
            + "^*x/*x$ ^el<det><def><f><sg>/the<det><def>$ " + WORD + "^nuevo<adj><f><sg>/new<adj>$\n";

    @TempDir
    Path scratch;

    private SelectionSamples samples;
    private Path output;

    @BeforeEach
    void copyTheDemo() throws IOException {
        samples = new SelectionSamples(scratch);
        output = scratch.resolve("learnt.lrx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"maxent", "all", "filt1", "filt2"})
    void nativeApertiumMakesTheSameChoices(String method) {
        samples.learn("--method", method, "--no-review", "-o", output);
        String ours = Cli.run(STREAM, "stage", "lrx-proc", output);
        Native.run("", "lrx-comp", output, scratch.resolve("learnt.bin"));

        assertThat(ours).contains("<sg>/Season<n><sg>$ ^.", "<sg>/Station<n><sg>$ ^nuevo");
        assertThat(Native.run(STREAM, "lrx-proc", scratch.resolve("learnt.bin")))
                .isEqualTo(ours);
        assertThat(Native.run(STREAM, "lrx-proc", "-m", scratch.resolve("learnt.bin")))
                .isEqualTo(ours);
        assertThat(Cli.run("", "check", output)).doesNotContain("warning:");
    }

    @Test
    void theLinguistsRulesAreKeptAndWinUnlessTheirDefaultsAreGivenUp() throws IOException {
        List<String> own = Files.readAllLines(samples.rules);

        assertThat(samples.learn("-o", samples.rules)).contains("estación (station)", "still decides");
        assertThat(Files.readAllLines(samples.rules))
                .containsSubsequence(own)
                .anyMatch(line -> line.contains("Learnt: "));
        assertThat(samples.translate("la estación")).isEqualTo("the station");

        Folders.edit(
                samples.rules,
                "<rules>",
                "<rules><rule weight='0.6'><match lemma='uno'/><match lemma='estación'><select lemma='station' tags='n.*'/></match></rule>");
        assertThat(samples.learn("-o", samples.rules, "--outweigh-defaults")).contains("now outweigh");
        assertThat(samples.translate("la estación")).isEqualTo("the season");
        assertThat(samples.translate("la estación nueva")).isEqualTo("the new station");
        assertThat(samples.translate("una estación")).isEqualTo("a station");
    }

    @Test
    void learningAgainReplacesOnlyWhatWasLearnt() throws IOException {
        samples.learn("--no-review", "-o", output);
        String first = Files.readString(output);
        samples.learn("--no-review", "-o", output, "--method", "all");
        samples.learn("--no-review", "-o", output);

        assertThat(output).hasContent(first);
    }

    @Test
    void aFileOfAnotherKindIsNotOverwritten() throws IOException {
        Path notes = Files.writeString(scratch.resolve("notes.txt"), "mine");
        Native.Result result = Cli.attempt(
                "",
                "selection",
                "learn",
                "-d",
                samples.pair,
                SelectionSamples.MODE,
                samples.source,
                samples.target,
                "-o",
                notes);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("left alone");
        assertThat(notes).hasContent("mine");
    }

    @Test
    void learnsFromTextsThatAreNotParallel() throws IOException {
        Path source = Files.writeString(
                scratch.resolve("source"),
                "Veo la estación bonita.\nVeo una estación nueva.\nTengo una estación bonita.\n".repeat(8));
        Path target = Files.write(
                scratch.resolve("target"),
                Collections.nCopies(5, "What a pretty season.\nThey built a new station.\nThe season is over."));
        Path model = scratch.resolve("target.arpa.gz");
        Cli.run("", "selection", "model", "--target", target, "-o", model);
        Cli.run(
                "",
                "selection",
                "learn",
                "-d",
                samples.pair,
                SelectionSamples.MODE,
                "--source",
                source,
                "--lm",
                model,
                "-o",
                output);

        assertThat(Cli.run(STREAM.replace("^.<sent>/.<sent>", "^bonito<adj>/pretty<adj>"), "stage", "lrx-proc", output))
                .contains("<sg>/Season<n><sg>$ ^bonito", "<sg>/Station<n><sg>$ ^nuevo");
    }

    @Test
    void evaluationScoresEveryMethodAndReadsBackItsOwnChoices() throws IOException {
        Path source = Files.writeString(
                scratch.resolve("test.spa"),
                "Veo la estación.\nVeo la estación nueva.\nTengo una estación.\nVeo un gato.\n");
        Path target = Files.writeString(
                scratch.resolve("test.eng"),
                "I see the season.\nI see the new station.\nI have a season.\nI see a cat.\n");
        Path all = scratch.resolve("all");
        Path chosen = scratch.resolve("chosen");
        JsonNode table =
                evaluate(samples.source, samples.target, "--test", source, target, "--save-choices", all, chosen);

        assertThat(table.findValuesAsText("system"))
                .containsExactly("freq", "ling", "alig", "tlm", "all", "filt1", "filt2", "mono", "maxent");
        assertThat(table.get(1).get("words").asInt()).isEqualTo(3);
        assertThat(table.get(1).get("error").asDouble()).isBetween(66.6, 66.7);
        assertThat(table.get(2).get("error").asDouble()).isBetween(33.3, 33.4);
        assertThat(table.get(3).get("error").asDouble()).isZero();
        assertThat(table.get(8).get("error").asDouble()).isZero();
        assertThat(table.get(8).get("bleu").asDouble()).isEqualTo(100);
        assertThat(evaluate("--choices", all, chosen).get(0).get("error"))
                .isEqualTo(table.get(1).get("error"));

        Folders.edit(chosen, "^nuevo", "^viejo");
        assertThat(Cli.attempt(
                                "",
                                "selection",
                                "evaluate",
                                "-d",
                                samples.pair,
                                SelectionSamples.MODE,
                                "--choices",
                                all,
                                chosen)
                        .err())
                .contains("chosen:2:1: error");
    }

    @Test
    void evaluationTrainsOnNoTestSentenceWhetherItComesAsTextOrAsChoices() throws IOException {
        Path source = Files.writeString(scratch.resolve("test.spa"), "Ana pinta la estación negra.\n");
        Path target = Files.writeString(scratch.resolve("test.eng"), "Ana paints the black station.\n");
        Path all = scratch.resolve("all");
        Path chosen = scratch.resolve("chosen");
        JsonNode byText =
                evaluate(samples.source, samples.target, "--test", source, target, "--save-choices", all, chosen);
        JsonNode byChoices = evaluate(samples.source, samples.target, "--choices", all, chosen);

        Files.writeString(samples.source, "Ana pinta la estación negra .\n".repeat(9), StandardOpenOption.APPEND);
        Files.writeString(samples.target, "Ana paints the black station .\n".repeat(9), StandardOpenOption.APPEND);
        assertThat(evaluate(samples.source, samples.target, "--test", source, target))
                .isEqualTo(byText);
        assertThat(evaluate(samples.source, samples.target, "--choices", all, chosen))
                .isEqualTo(byChoices);
    }

    @Test
    void aRefusedEvaluationLeavesTheSavedChoices() throws IOException {
        Path all = Files.writeString(scratch.resolve("all"), "earlier");
        Path chosen = Files.writeString(scratch.resolve("chosen"), "earlier");
        Path unambiguous = Files.writeString(scratch.resolve("test.tsv"), "Veo un gato.\tI see a cat.\n");

        assertThat(Cli.attempt(
                                "",
                                "selection",
                                "evaluate",
                                "-d",
                                samples.pair,
                                SelectionSamples.MODE,
                                "--test",
                                unambiguous,
                                "--save-choices",
                                all,
                                chosen)
                        .status())
                .isOne();
        assertThat(List.of(all, chosen)).allSatisfy(file -> assertThat(file).hasContent("earlier"));
    }

    @Test
    void rulesForReviewAreNotLearntFromItsDevSet() throws IOException {
        Path dev = Files.writeString(scratch.resolve("dev.tsv"), "el camino.\tthe road.\n");
        Cli.run(
                "",
                "entries",
                "learn",
                "-d",
                samples.pair,
                SelectionSamples.MODE,
                samples.source,
                samples.target,
                "--dev",
                dev);

        assertThat(Cli.attempt(
                                "",
                                "selection",
                                "learn",
                                "-d",
                                samples.pair,
                                SelectionSamples.MODE,
                                samples.source,
                                samples.target)
                        .err())
                .contains("Left out 1 of the 176 pairs");
    }

    private JsonNode evaluate(Object... options) throws IOException {
        Object[] command = Stream.concat(
                        Stream.of("selection", "evaluate", "--json", "-d", samples.pair, SelectionSamples.MODE),
                        Stream.of(options))
                .toArray();
        return new ObjectMapper().readTree(Cli.run("", command));
    }
}
