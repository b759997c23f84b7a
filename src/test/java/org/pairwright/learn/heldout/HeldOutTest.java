package org.pairwright.learn.heldout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.corpus.lm.KneserNey;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.corpus.lm.ModelSpelling;
import org.pairwright.corpus.phrase.text.Tokens;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.source.InputException;

class HeldOutTest {
    private static final SentencePair TESTED =
            pair("La niña vio la estación, y corrió.", "The girl saw the big station, and ran away.");
    private static final Path TEXT = Path.of("news.txt");

    private final List<String> told = new ArrayList<>();
    private final HeldOut heldOut = heldOut(List.of(TESTED));

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LA NIÑA VIO LA ESTACIÓN, Y CORRIÓ.",
                " la niña  vio\u00A0la estación , y corrió . ",
                "La nin\u0303a vio la estacio\u0301n, y corrio\u0301.",
                "\uFEFFLa niña vio la esta\u00ADción, y corrió."
            })
    void aNearCopyIsTheSameSentence(String copy) {
        assertThat(heldOut.has(copy)).isTrue();
        assertThat(heldOut.has(copy.replace("vio", "oyó").replace("VIO", "OYÓ")))
                .isFalse();
    }

    @Test
    void capitalsAreFoldedInEveryLanguage() {
        assertThat(heldOut(List.of(pair("ılık içecek", "Straße")))
                        .others(List.of(pair("ILIK İÇECEK", "a"), pair("b", "STRASSE"))))
                .isEmpty();
    }

    @Test
    void aPairGoesIfEitherSideIsHeldOutAndTheCountIsTold() {
        SentencePair other = pair("Otra.", "Another.");
        List<SentencePair> corpus = List.of(
                pair(TESTED.source(), "Put otherwise."),
                other,
                new SentencePair(
                        "Dicho de otro modo.",
                        List.of("Put otherwise.", TESTED.references().get(0))));

        assertThat(heldOut.training(corpus, 0)).containsExactly(other);
        assertThat(told).singleElement().asString().contains("Left out 2 of the 3 pairs", "test");
    }

    @Test
    void pairsThatWereChosenFromTheCorpusAreNoNews() {
        assertThat(heldOut.training(List.of(TESTED, pair("Otra.", "Another.")), 1))
                .hasSize(1);
        assertThat(told).isEmpty();
    }

    @Test
    void aParagraphGoesIfItHasALongSentenceInsideButNotForAShortOne() {
        HeldOut two = heldOut(List.of(TESTED, pair("Sí.", "Yes.")));
        String reference = TESTED.references().get(0);
        List<String> text =
                List.of("It was late. " + reference + " Night fell.", reference + " So.", "Yes. Indeed.", "YES.");

        assertThat(two.text(TEXT, text)).containsExactly("Yes. Indeed.");
        assertThat(told).singleElement().asString().contains("Left out 3 of the 4 lines of news.txt");
    }

    @Test
    void whatLeavesNothingToLearnFromIsRefused() {
        assertThatThrownBy(() -> heldOut.training(List.of(TESTED), 0)).hasMessageContaining("nothing is left");
        assertThatThrownBy(() -> heldOut.requiredText(TEXT, TESTED.references()))
                .hasMessageContaining("news.txt");
        assertThat(heldOut.training(List.of(), 0)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5})
    void aReadyMadeModelIsRefusedOnlyIfItWasTrainedOnTheSentences(int order) {
        List<String> lines = sentences(600);
        HeldOut test = HeldOut.ofText(lines.subList(0, 100), warning -> told.add(warning.message()));

        test.readModel(model(lines.subList(100, 600), order));
        assertThat(told).isEmpty();
        test.readModel(model(lines.subList(98, 600), order));
        assertThat(told).singleElement().asString().contains("2 of the 100 long test sentences");
        Path leaky = model(lines.subList(70, 600), order);
        assertThatThrownBy(() -> test.readModel(leaky))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("30 of the 100");
    }

    /** Sentences that the model's text has in lower case, and cut in another way. */
    private static List<String> sentences(int count) {
        Random random = new Random(1);
        return Stream.generate(() -> random.ints(10, 0, 30)
                        .mapToObj(word -> "w" + word)
                        .collect(Collectors.joining(" ", "Ann's ", ".")))
                .limit(count)
                .toList();
    }

    private Path model(List<String> lines, int order) {
        Path file = scratch.resolve("model.arpa");
        List<List<String>> text = lines.stream()
                .map(line -> Tokens.of(line.toLowerCase(Locale.ROOT)))
                .toList();
        LanguageModelFile.write(KneserNey.train(text, order).respelt(ModelSpelling::escaped), file);
        return file;
    }

    private HeldOut heldOut(List<SentencePair> test) {
        return new HeldOut(test, List.of(), warning -> told.add(warning.message()));
    }

    private static SentencePair pair(String source, String reference) {
        return new SentencePair(source, List.of(reference));
    }
}
