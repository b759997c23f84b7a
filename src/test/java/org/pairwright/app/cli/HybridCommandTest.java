package org.pairwright.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.corpus.lm.ModelSpelling;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

@Tag("slow")
class HybridCommandTest {
    @TempDir
    private Path scratch;

    private Path pair;
    private Path model;
    private Path source;
    private Path target;

    @BeforeEach
    void copyTheDemo() {
        pair = Folders.demo(scratch);
        model = scratch.resolve("a model");
        source = pair.resolve("corpus/sample.spa");
        target = pair.resolve("corpus/sample.eng");
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void everyStrategyTrainsAModelThatTranslatesALineALine(Strategy strategy) {
        assertThat(train(source, target, "--strategy", strategy.label())).contains("Trained " + strategy.label());
        assertThat(translate("El tren llega a la estación.\n\nXyzzy\n").lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("The train arrives").endsWith(" the station."),
                        line -> assertThat(line).isEmpty(),
                        line -> assertThat(line).isEqualTo("Xyzzy"));
    }

    @ParameterizedTest
    @EnumSource(names = {"DEFAULT", "PHRASE_RULES", "PC_RULES"})
    void withAnEmptyCorpusTheRulesStillTranslateNewText(Strategy strategy) throws IOException {
        Path empty = Folders.write(scratch.resolve("empty"), "");
        train(empty, empty, "--strategy", strategy.label(), "--lm-text", target);
        assertThat(Cli.run("Una casa blanca.\n", "hybrid", "translate", "--phrases", model))
                .contains("\"text\":\"A white house.\"", "\"from\":\"rule", "\"line\":")
                .doesNotContain("\"from\":\"corpus\"");
    }

    @Test
    void corpusDictHoldsTheWholeDictionaryAndNeedsThePairNoMore() throws IOException {
        train("--strategy", "corpus-dict");
        Files.move(pair, scratch.resolve("moved"));
        assertThat(translate("trenes\n")).isEqualTo("trains\n");
    }

    @Test
    void aModelTranslatesWithThePairAsItIsNowAndWhereverItHasGone() throws IOException {
        train();
        assertThat(translate("tren\n")).isEqualTo("train\n");
        Folders.edit(pair.resolve("apertium-spa-eng.spa-eng.dix"), "<r>train<", "<r>house<");
        Path moved = Files.move(pair, scratch.resolve("moved"));
        assertThat(Cli.attempt("tren\n", "hybrid", "translate", model).err()).contains("no longer there", "-d");
        assertThat(Cli.run("tren\n", "hybrid", "translate", "-d", moved, model)).isEqualTo("house\n");
    }

    @Test
    void anotherSystemsFileIsInterpolatedWithNoRealCorpus() throws IOException {
        train(
                "--strategy",
                "interpolated",
                "--source-text",
                source,
                "--system",
                target,
                "--lm-text",
                target,
                "--dev",
                Folders.write(scratch.resolve("dev.spa"), "El vecino tiene un gato negro.\n"),
                Folders.write(scratch.resolve("dev.eng"), "The neighbour has a black cat.\n"));
        assertThat(translate("Ayer hablé con el vecino.\n")).contains("neighbour");
        assertThat(model.resolve("model.json"))
                .content()
                .containsPattern("\"coefficients\" : \\[ 0\\.\\d+, 0\\.\\d+ ]");
        Path tooShort = Folders.write(scratch.resolve("short"), "one line\n");
        assertThat(attempt(source, target, "--strategy", "merge", "--system", tooShort)
                        .err())
                .contains("short", "1 lines, but the corpus has 120");
    }

    @Test
    void anotherSystemsFileGoesWithTheWholeTableThoughPairsAreHeldOutAndItsLastLineIsBlank() throws IOException {
        List<String> sources = Files.readAllLines(source);
        List<String> targets = new ArrayList<>(Files.readAllLines(target));
        Path table = Files.write(
                scratch.resolve("corpus.tsv"),
                IntStream.range(0, sources.size())
                        .mapToObj(i -> sources.get(i) + "\t" + targets.get(i))
                        .toList());
        targets.set(targets.size() - 1, "");

        assertThat(train(table, "--strategy", "merge", "--system", Files.write(scratch.resolve("other"), targets)))
                .contains("on 108 pairs");
    }

    @Test
    void anEncodingIsNamedAndFilesInTheWrongOrderAreTurned() throws IOException {
        Path legacy = Files.writeString(scratch.resolve("more"), "A café by the station.\n", ISO_8859_1);

        assertThat(attempt(target, source, "--strategy", "baseline", "--lm-text", legacy)
                        .err())
                .contains("more:1:1: error", "--encoding more=");
        assertThat(attempt(target, source, "--strategy", "baseline", "--lm-text", legacy, "--encoding", "more=latin1")
                        .err())
                .contains("sample.eng: warning: The sides were swapped");
        assertThat(Cli.run("La estacio\u0301n\r seca.\n", "hybrid", "translate", model))
                .isEqualTo("The dry season.\n");
    }

    @Test
    void aFileIsTranslatedHoweverItWasSaved() throws IOException {
        train();
        for (Charset charset : List.of(UTF_8, UTF_16, ISO_8859_1)) {
            Path text = Files.writeString(scratch.resolve("text"), "La estación seca.\r\n", charset);
            assertThat(Cli.run("", "hybrid", "translate", model, text, "--encoding", charset))
                    .isEqualTo("The dry season.\n");
        }
    }

    @Test
    void trainingAgainDeletesNothingThroughALink() throws IOException {
        train();
        Path kept = Folders.write(scratch.resolve("elsewhere/thesis.txt"), "mine");
        Files.createSymbolicLink(model.resolve("parts-b"), kept.getParent());

        assertThat(attempt().err()).doesNotContain("warning", "error");
        assertThat(kept).hasContent("mine");
    }

    @Test
    void textAndALanguageModelMayComeThroughPipes() throws IOException {
        Path arpa = scratch.resolve("words.arpa");
        Cli.run("", "selection", "model", "--target", target, "-o", arpa);
        train("--lm", pipeOf(Files.readString(arpa)));

        assertThat(Cli.run("", "hybrid", "translate", model, pipeOf("tren\ncasa\n")))
                .isEqualTo("train\nhouse\n");
    }

    @Test
    void aReadyMadeLanguageModelChoosesAmongTheDictionarysTranslations() throws IOException {
        for (String liked : List.of("season", "station")) {
            Path arpa = Folders.write(
                    scratch.resolve("words.arpa"),
                    "\\data\\\nngram 1=4\n\n\\1-grams:\n-90\t<unk>\n-99\t<s>\n-1\t</s>\n-1\t" + liked
                            + "\n\n\\end\\\n");
            train("--strategy", "phrase-dict", "--lm", arpa);
            assertThat(translate("estación\n")).isEqualTo(liked + "\n");
        }
    }

    @Test
    void aModelRecordsHowItWasMadeAndIsTheSameEveryTime() throws IOException {
        train(source, target);
        String first = Files.readString(model.resolve("model.json"));
        assertThat(first)
                .contains("\"version\" : 2", "\"strategy\" : \"default\"", "sample.spa", "\"seed\"", "devBleu");
        train(source, target);
        assertThat(model.resolve("model.json")).hasContent(first.replace("parts-a", "parts-b"));
        assertThat(model.resolve("parts-a")).doesNotExist();
    }

    @Test
    void aNewerOrDamagedModelIsRefused() throws IOException {
        train(source, target, "--strategy", "baseline");
        Path table = model.resolve("parts-a/0.phrases");
        byte[] whole = Files.readAllBytes(table);
        Files.write(table, Arrays.copyOf(whole, whole.length / 2));
        assertThat(Cli.attempt("", "hybrid", "translate", model).err()).contains("0.phrases", "damaged");
        Files.write(table, whole);
        Folders.edit(model.resolve("model.json"), "\"distortion\"", "\"contortion\"");
        assertThat(Cli.attempt("", "hybrid", "translate", model).err()).contains("do not fit");
        Folders.edit(model.resolve("model.json"), "\"version\" : 2", "\"version\" : 99");
        assertThat(Cli.attempt("", "hybrid", "translate", model).err()).contains("newer");
        assertThat(attempt(source, target).err()).contains("newer");
    }

    @Test
    void mistakesAreNamedBeforeAnythingIsTrained() throws IOException {
        assertThat(attempt("--strategy", "baseline").err()).contains("without a corpus");
        assertThat(attempt("--strategy", "synthetic").err()).contains("--source-text");
        assertThat(attempt("--strategy", "phrase-rule").err()).contains("phrase-rules");
        Path kept = Folders.write(model.resolve("thesis.txt"), "mine");
        assertThat(attempt(source, target).err()).contains("not a model");
        assertThat(kept).hasContent("mine");
        assertThat(Cli.attempt("", "hybrid", "translate", model).err()).contains("not a hybrid model");
    }

    @Test
    void phrasesThatTheDecoderKeepsPreferringAreOfferedForReview() throws IOException {
        train(source, target, "--strategy", "phrase-dict");
        Path text = Folders.write(scratch.resolve("text"), "vecino\n".repeat(3) + "tren\n".repeat(3));
        assertThat(Cli.run("", "hybrid", "offer", model, text)).isEqualTo("3\tvecino\tneighbour\tvecino\n");
        assertThat(Cli.run("", "entries", "list", "-d", pair, "spa-eng")).contains("vecino", "neighbour");
    }

    @Test
    void tablesExportInMosesFormat() throws IOException {
        train(source, target, "--strategy", "phrase-rules");
        Path moses = scratch.resolve("moses");
        Cli.run(
                "",
                "hybrid",
                "export",
                model,
                moses,
                "--text",
                Folders.write(scratch.resolve("text"), "trenes blancos\n"));
        assertThat(SavedText.read(moses.resolve("phrase-table.gz")).text()).contains("\ntren ||| train ||| ");
        assertThat(moses.resolve("phrase-table.text"))
                .content()
                .containsPattern("trenes blancos \\|\\|\\| white trains \\|\\|\\|( \\S+){6} 2.718");
    }

    @Test
    void theExportedLanguageModelSpellsWordsAsTheTableDoesAndIsReadBack() throws IOException {
        train(
                Folders.write(scratch.resolve("c.spa"), "el gato de Ana\npan & [vino]\n"),
                Folders.write(scratch.resolve("c.eng"), "Ana's \"cat\"\nbread & [wine]\n"),
                "--strategy",
                "baseline");
        Path moses = scratch.resolve("moses");
        Cli.run("", "hybrid", "export", model, moses);
        LanguageModel exported = LanguageModelFile.read(moses.resolve("language-model.arpa.gz"));
        assertThat(SavedText.read(moses.resolve("phrase-table.gz")).lines().stream()
                        .flatMap(line -> Stream.of(line.split(" \\|\\|\\| ", -1)[1].split(" ", -1))))
                .contains("&apos;s", "&quot;", "&amp;", "&#91;")
                .allMatch(word -> exported.id(word) != LanguageModel.UNKNOWN);
        assertThat(ModelSpelling.in(exported, "'s")).isEqualTo("&apos;s");
    }

    @Test
    void aLanguageWithoutSpacesIsTranslatedInPiecesThatTheCorpusShows() throws IOException {
        Path unspaced = Folders.write(scratch.resolve("unspaced"), "她看猫\n她看狗\n他看猫\n他爱狗\n她爱猫\n他看狗\n");
        Path spaced = Folders.write(
                scratch.resolve("spaced"),
                "she sees cats\nshe sees dogs\nhe sees cats\nhe loves dogs\nshe loves cats\nhe sees dogs\n");
        train(unspaced, spaced, "--strategy", "baseline");
        assertThat(translate("他爱猫\n")).isEqualTo("He loves cats\n");
        train(
                Folders.write(
                        spaced,
                        "ella ve gatos\nella ve perros\nél ve gatos\nél ama perros\nella ama gatos\nél ve perros\n"),
                unspaced,
                "--strategy",
                "baseline");
        assertThat(translate("ella ama perros\n")).isEqualTo("她爱狗\n");
    }

    private String train(Object... arguments) {
        Native.Result result = attempt(arguments);
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    private Native.Result attempt(Object... arguments) {
        List<Object> all = new ArrayList<>(List.of("hybrid", "train", "-o", model, "-d", pair, "spa-eng"));
        all.addAll(List.of(arguments));
        return Cli.attempt("", all.toArray());
    }

    private Path pipeOf(String text) throws IOException {
        Path pipe = Files.createTempDirectory(scratch, "").resolve("pipe");
        Native.run("", "mkfifo", pipe);
        Thread writer = new Thread(new FutureTask<>(() -> Files.writeString(pipe, text)));
        writer.setDaemon(true);
        writer.start();
        return pipe;
    }

    private String translate(String text) {
        return Cli.run(text, "hybrid", "translate", model);
    }
}
