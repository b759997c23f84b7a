package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.learn.hybrid.model.ModelFolder;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

/** Each word of the corpus has two translations, chosen by a coin, so only a system that has seen a sentence gets it right. */
@Tag("slow")
class HybridLeaksTest {
    private static final int SIZE = 200;

    @TempDir
    private Path scratch;

    private Path pair;
    private final List<String> sources = new ArrayList<>();
    private final List<String> targets = new ArrayList<>();

    @BeforeEach
    void tossTheCoins() {
        pair = Folders.demo(scratch);
        Random random = new Random(7);
        for (int n = 0; n < SIZE; n++) {
            int[] words = random.ints(8, 0, 30).toArray();
            sources.add(IntStream.of(words).mapToObj(word -> "s" + word).collect(Collectors.joining(" ")));
            targets.add(IntStream.of(words)
                    .mapToObj(word -> (random.nextBoolean() ? "x" : "y") + word)
                    .collect(Collectors.joining(" ")));
        }
    }

    @Test
    void namedSetsInTheCorpusGiveTheScoresOfACorpusWithoutThem() throws IOException {
        List<Object> sets = List.of(
                "--test",
                set("a", 0, 10),
                "--dev",
                set("b", 10, 20),
                "--test",
                set("c", 20, 30),
                "--dev",
                set("d", 30, 40));
        Native.Result clean = experiment("clean", set("rest", 40, SIZE), sets);
        for (int n = 0; n < 40; n++) {
            sources.set(n, sources.get(n).toUpperCase(Locale.ROOT));
            targets.set(n, targets.get(n).replace(" ", "  ").toUpperCase(Locale.ROOT));
        }
        Native.Result leaky = experiment("leaky", set("all", 0, SIZE), sets);

        assertThat(leaky.out()).isEqualTo(clean.out());
        assertThat(leaky.err()).contains("Left out 40 of the 200 pairs of the corpus");
        assertThat(clean.err()).doesNotContain("Left out");
    }

    @Test
    void furtherTextThatIsTheCorpusAgainChangesNoScore() throws IOException {
        Path corpus = set("all", 0, SIZE);
        Native.Result more =
                experiment("more", corpus, List.of("--lm-text", Files.write(scratch.resolve("target"), targets)));

        assertThat(more.out()).isEqualTo(experiment("plain", corpus, List.of()).out());
        assertThat(more.err()).contains("Left out 38 of the 200 lines of target");
    }

    @Test
    void aSyntheticCorpusHasNoHeldOutSentence() throws IOException {
        Native.Result result = train(
                "--strategy",
                "synthetic",
                "--dev",
                set("dev", 0, 20),
                "--source-text",
                Files.write(scratch.resolve("source"), sources),
                "--system",
                Files.write(scratch.resolve("system"), targets));

        assertThat(result.err()).contains("20 of the 200 lines of source", "20 of the 200 lines of system");
        assertThat(new ModelFolder(scratch.resolve("model")).read().parts().tables())
                .allSatisfy(table -> {
                    assertThat(table.phrases()
                                    .occurs(List.of(sources.get(0).split(" ", -1))
                                            .subList(0, 6)))
                            .isFalse();
                    assertThat(table.phrases()
                                    .occurs(List.of(sources.get(20).split(" ", -1))
                                            .subList(0, 6)))
                            .isTrue();
                });
    }

    @Test
    void aDevSetLosesItsTestSentencesAndIsHeldOutAnewIfThatIsAllItHas() throws IOException {
        Path corpus = set("rest", 40, SIZE);
        Path test = set("test", 0, 20);
        Native.Result overlapping = experiment("a", corpus, List.of("--test", test, "--dev", set("wide", 10, 40)));
        assertThat(overlapping.err()).contains("Left out 10 of the 30 pairs of the dev set");
        assertThat(overlapping.out())
                .isEqualTo(experiment("b", corpus, List.of("--test", test, "--dev", set("dev", 20, 40)))
                        .out());

        assertThat(experiment("c", corpus, List.of("--test", test, "--dev", test))
                        .out())
                .isEqualTo(experiment("d", corpus, List.of("--test", test)).out());
    }

    @Test
    void trainingLeavesOutItsDevSetAndRefusesAModelThatKnowsIt() throws IOException {
        Path corpus = set("all", 0, SIZE);
        Native.Result result = train(corpus, "--strategy", "baseline", "--dev", set("dev", 0, 20));
        assertThat(result.out()).contains("on 180 pairs");
        assertThat(result.err()).contains("Left out 20 of the 200 pairs");

        Path arpa = scratch.resolve("all.arpa");
        Cli.run("", "selection", "model", "--target", Files.write(scratch.resolve("target"), targets), "-o", arpa);
        Native.Result refused = train(corpus, "--lm", arpa);
        assertThat(refused.status()).isOne();
        assertThat(refused.err()).contains("all.arpa", "20 of the 20 long dev sentences");
    }

    @Test
    void aLanguageModelIsNotTestedOnItsOwnText() throws IOException {
        Path test = Files.write(scratch.resolve("test"), targets.subList(0, 20));
        Native.Result leaky = Cli.attempt(
                "", "selection", "model", "--test", test, "--target", Files.write(scratch.resolve("all"), targets));
        assertThat(leaky.err()).contains("Left out 20 of the 200 lines of all");
        assertThat(leaky.out())
                .isEqualTo(Cli.run(
                        "",
                        "selection",
                        "model",
                        "--test",
                        test,
                        "--target",
                        Files.write(scratch.resolve("rest"), targets.subList(20, SIZE))));
    }

    private Path set(String name, int from, int to) throws IOException {
        return Files.write(
                scratch.resolve(name + ".tsv"),
                IntStream.range(from, to)
                        .mapToObj(n -> sources.get(n) + "\t" + targets.get(n))
                        .toList());
    }

    private Native.Result train(Object... options) {
        return Cli.attempt(
                "",
                Stream.concat(
                                Stream.of("hybrid", "train", "-o", scratch.resolve("model"), "-d", pair, "spa-eng"),
                                Stream.of(options))
                        .toArray());
    }

    private Native.Result experiment(String name, Path corpus, List<Object> options) {
        List<Object> command = new ArrayList<>(
                List.of("hybrid", "experiment", "-d", pair, "spa-eng", corpus, "-o", scratch.resolve(name)));
        command.addAll(List.of("--strategies", "baseline", "--tuning-rounds", "1", "--format", "csv"));
        command.addAll(options);
        Native.Result result = Cli.attempt("", command.toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }
}
