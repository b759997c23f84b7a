package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.learn.hybrid.experiment.ExperimentFolder;
import org.pairwright.learn.hybrid.model.ModelFolder;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

/** Models and experiments can be copied with their pair, and no hybrid command costs a file that it should not. */
@Tag("slow")
class HybridFoldersTest {
    private static final String DICTIONARY = "apertium-spa-eng.spa-eng.dix";

    @TempDir
    private Path scratch;

    private Path project;
    private Path pair;
    private Path model;
    private Path source;
    private Path target;

    @BeforeEach
    void makeProject() throws IOException {
        project = scratch.toRealPath().resolve("first");
        pair = Folders.demo(project);
        model = project.resolve("models/one");
        source = Folders.write(project.resolve("a.spa"), Folders.firstLines(pair.resolve("corpus/sample.spa"), 30));
        target = Folders.write(project.resolve("a.eng"), Folders.firstLines(pair.resolve("corpus/sample.eng"), 30));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aModelCopiedWithItsPairReadsTheCopy(boolean isVersion1) throws IOException {
        Path link = Files.createSymbolicLink(scratch.resolve("link"), project);
        Path text = link.resolve("a.eng");
        Cli.run("", train("--lm-text", text, "--system", "spa-eng"));
        Path manifest = model.resolve("model.json");
        assertThat(manifest).content().doesNotContain("\"/", "first", "link");
        if (isVersion1) {
            Folders.edit(manifest, "\"../../", "\"" + project + "/");
            Folders.edit(manifest, "\"version\" : 2", "\"version\" : 1");
        }

        Path copy = Folders.copy(project, scratch.toRealPath().resolve("deeper/second"));
        Folders.edit(copy.resolve(pair.getFileName()).resolve(DICTIONARY), "<r>train<", "<r>house<");
        assertThat(Cli.run("tren\n", "hybrid", "translate", copy.resolve("models/one")))
                .isEqualTo("house\n");
        assertThat(Cli.run("tren\n", "hybrid", "translate", link.resolve("models/one")))
                .isEqualTo("train\n");
        assertThat(new ModelFolder(copy.resolve("models/one")).read().recipe().files())
                .containsExactly(copy.resolve("a.eng"));
    }

    @Test
    void aVersion1ModelIsNotGivenAnotherPairThatMerelyLiesBesideIt() throws IOException {
        Cli.run("", train());
        Folders.edit(model.resolve("model.json"), "\"../../", "\"" + project + "/");
        Path other = Folders.demo(scratch.resolve("other"));
        Folders.edit(other.resolve(DICTIONARY), "<r>train<", "<r>house<");

        assertThat(Cli.run("tren\n", "hybrid", "translate", Files.move(model, other.resolveSibling("one"))))
                .isEqualTo("train\n");
    }

    @Test
    void aCopiedExperimentNamesTheCopiedTexts() throws IOException {
        Cli.run("", experiment("--lm-text", target));
        assertThat(project.resolve("grid/experiment.json")).content().doesNotContain("\"/", "first");

        Path copy = Folders.copy(project, scratch.toRealPath().resolve("second"));
        assertThat(new ExperimentFolder(copy.resolve("grid"))
                        .readOrRefuse()
                        .design()
                        .files())
                .isNotEmpty()
                .allMatch(file -> file.startsWith(copy));
    }

    @Test
    void aRunThatIsRefusedOrHasNothingToLearnChangesNoFolder() throws IOException {
        Path empty = Folders.write(project.resolve("empty"), "");
        assertRefused("without a corpus", train("--strategy", "baseline"));

        Cli.run("", train(source, target, "--strategy", "baseline"));
        assertRefused("left as it was", train(empty, empty));
        assertRefused("left as it was", train());
        assertRefused("nothing is left", train(source, target, "--dev", source, target));
        assertRefused("missing", train(source, target, "--lm-text", project.resolve("missing")));
        assertRefused("empty", "hybrid", "export", model, project.resolve("moses"), "--text", empty);

        Cli.run("", experiment());
        assertRefused("no pairs", experiment("--sizes", "0"));
        assertRefused("no text", experiment("--sizes", "0", "--strategies", "synthetic", "--source-text", empty));
        assertRefused("too few pairs", experiment("--test", source, target));
    }

    @Test
    void anOfferOfNothingLeavesTheEarlierOnesInReview() throws IOException {
        Cli.run(
                "",
                train(
                        pair.resolve("corpus/sample.spa"),
                        pair.resolve("corpus/sample.eng"),
                        "--strategy",
                        "phrase-dict"));
        Cli.run("", "hybrid", "offer", model, Folders.write(scratch.resolve("text"), "vecino\n".repeat(3)));
        assertRefused("nothing to offer", "hybrid", "offer", model, Folders.write(scratch.resolve("text"), "tren\n"));
        assertThat(Cli.run("", "entries", "list", "-d", pair, "spa-eng")).contains("vecino");
    }

    @Test
    void noOutputReplacesWhatOnlyTheModelKnows() throws IOException {
        Path shared = Files.move(pair.resolve(DICTIONARY), project.resolve("shared.dix"));
        Files.createSymbolicLink(pair.resolve(DICTIONARY), shared);
        Cli.run("", train(source, target));
        Path text = Folders.write(project.resolve("moses/phrase-table.text"), "tren\n");

        for (Path kept : List.of(model.resolve("model.json"), model.resolve("parts-a/0.lm"), target)) {
            assertRefused("overwrite the input", "hybrid", "translate", model, text, kept);
        }
        assertRefused("the pair uses", "hybrid", "translate", model, text, shared);
        assertRefused("overwrite the input", "hybrid", "export", model, text.getParent(), "--text", text);
        assertRefused("overwrite the input", train("--lm", model.resolve("parts-a/0.lm")));
        Files.createSymbolicLink(text.resolveSibling("phrase-table.gz"), shared);
        assertRefused("the pair uses", "hybrid", "export", model, text.getParent());
    }

    @Test
    void anExperimentsTranslationsDoNotReplaceItsTexts() throws IOException {
        Path text = Folders.write(project.resolve("held-out-rules.txt"), "A text of mine.\n");
        Cli.run("", experiment("--lm-text", text));
        assertRefused("overwrite the input", "hybrid", "results", project.resolve("grid"), "--translations", project);
    }

    @Test
    void theWindowsOwnModelMayBeTrainedAgain() {
        model = pair.resolve(".pairwright/hybrid/spa-eng/model");
        Cli.run("", train());
        assertThat(Cli.run("", train(source, target))).contains("on 27 pairs");
    }

    private void assertRefused(String message, Object... command) throws IOException {
        Map<Path, Integer> before = contents();
        Native.Result result = Cli.attempt("", command);
        assertThat(result.err()).contains(message);
        assertThat(result.status()).isOne();
        assertThat(contents()).isEqualTo(before);
    }

    private Map<Path, Integer> contents() throws IOException {
        Map<Path, Integer> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(project)) {
            for (Path file : files.filter(each -> !each.startsWith(pair.resolve(".pairwright")))
                    .toList()) {
                contents.put(file, Files.isDirectory(file) ? 0 : Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return contents;
    }

    private Object[] train(Object... options) {
        return Stream.concat(Stream.of("hybrid", "train", "-o", model, "-d", pair, "spa-eng"), Stream.of(options))
                .toArray();
    }

    private Object[] experiment(Object... options) {
        Stream<Object> command = Stream.of(
                "hybrid",
                "experiment",
                "-o",
                project.resolve("grid"),
                "-d",
                pair,
                "spa-eng",
                source,
                target,
                "--strategies",
                "baseline");
        return Stream.concat(command, Stream.of(options)).toArray();
    }
}
