package org.pairwright.corpus.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageModelTest {
    /** Pruned: "a b c" has neither its context nor its suffix. */
    private static final String PRUNED = """
            \\data\\
            ngram 1=5
            ngram 2=1
            ngram 3=1

            \\1-grams:
            -99 <s> -0.5
            -1 </s>
            -0.7 a -0.25
            -0.6 b -0.125
            -0.9 c

            \\2-grams:
            -0.2 <s> a

            \\3-grams:
            -0.1 a b c

            \\end\\
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"0,5", "1,5", "3,1", "7,2", "40,3", "2000,5"})
    void probabilitiesSumToOneAfterAnyHistory(int sentences, int order) {
        LanguageModel model = KneserNey.train(text(1, sentences), order);
        for (List<String> sentence : text(2, 30)) {
            int state = model.start();
            for (String word : sentence) {
                double sum = 0;
                for (int id = 0; id < model.vocabularySize(); id++) {
                    sum += Math.pow(10, LanguageModel.score(model.step(state, id)));
                }
                assertThat(sum).isCloseTo(1, within(1e-5));
                state = LanguageModel.state(model.step(state, model.id(word)));
            }
        }
    }

    @Test
    void lowerOrdersCountContextsRatherThanOccurrences() {
        LanguageModel model = KneserNey.train(List.of(List.of("a", "b"), List.of("a", "b"), List.of("b")), 2);
        // Words seen before: a 1, b 2, </s> 1. Discounts of 0.5 and 1 spare half, shared among four words.
        double b = (2 - 1) / 4.0 + 0.5 / 4;
        assertThat(probability(model, LanguageModel.NO_HISTORY, "b")).isCloseTo(b, within(1e-6));
        assertThat(probability(model, model.start(), "b")).isCloseTo((0.5 + 1.5 * b) / 3, within(1e-6));
    }

    @Test
    void aStateForgetsWhatCannotMatter() {
        LanguageModel model = KneserNey.train(List.of(List.of("a", "b", "c"), List.of("d")), 5);
        assertThat(stateAfter(model, "d", "b")).isEqualTo(stateAfter(model, "c", "b"));
        assertThat(stateAfter(model, "d", "b")).isNotEqualTo(stateAfter(model, "a", "b"));
        assertThat(stateAfter(model, "a", "unseen")).isEqualTo(LanguageModel.NO_HISTORY);
        assertThat(model.id("</s>")).isEqualTo(LanguageModel.UNKNOWN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"model.lm", "model.arpa", "model.arpa.gz"})
    void aSavedModelScoresAlike(String name) {
        LanguageModel model = KneserNey.train(text(1, 500), 5);
        LanguageModelFile.write(model, folder.resolve(name));
        LanguageModel read = LanguageModelFile.read(folder.resolve(name));
        for (List<String> sentence : text(2, 200)) {
            assertThat(read.score(sentence)).isEqualTo(model.score(sentence));
        }
    }

    @Test
    void readsAPrunedModelHoweverItWasSaved() throws IOException {
        for (String saved : List.of(PRUNED, "\uFEFF" + PRUNED.replace("\n", "\r\n"), "A title\n" + PRUNED)) {
            LanguageModel model = LanguageModelFile.read(Files.writeString(folder.resolve("m"), saved));
            assertThat(model.score(List.of("a", "b", "c"))).isCloseTo(-0.2 - 0.85 - 0.1 - 1, within(1e-6));
            assertThat(model.score(List.of("b", "c"))).isCloseTo(-1.1 - 1.025 - 1, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-0.6 b,many b,m:10:1: error: \"many\" is not a number",
        "a b c,a b z,m:17:1: error: The word \"z\" is not among",
        "-0.9 c,-0.9 b,m:11:1: error: This 1-gram is listed twice",
        "2=1,2=2,but the header says 2",
        "\\end\\,'',Expected \\end\\",
        "\\data\\,data,not a language model"
    })
    void namesTheLineOfAMistake(String right, String wrong, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("m"), PRUNED.replace(right, wrong));
        assertThatThrownBy(() -> LanguageModelFile.read(file)).hasMessageContaining(message);
    }

    @Test
    void refusesDamageAndNewerVersions() throws IOException {
        Path file = folder.resolve("model");
        LanguageModelFile.write(KneserNey.train(text(1, 5), 3), file);
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 9));
        assertThatThrownBy(() -> LanguageModelFile.read(file)).hasMessageContaining("damaged or cut short");
        bytes[4]++;
        Files.write(file, bytes);
        assertThatThrownBy(() -> LanguageModelFile.read(file)).hasMessageContaining("newer");
    }

    private static double probability(LanguageModel model, int state, String word) {
        return Math.pow(10, LanguageModel.score(model.step(state, model.id(word))));
    }

    private static int stateAfter(LanguageModel model, String... words) {
        int state = model.start();
        for (String word : words) {
            state = LanguageModel.state(model.step(state, model.id(word)));
        }
        return state;
    }

    private static List<List<String>> text(long seed, int sentences) {
        Random random = new Random(seed);
        List<List<String>> text = new ArrayList<>();
        while (text.size() < sentences) {
            text.add(random.doubles(random.nextInt(12))
                    .mapToObj(draw -> "wö" + (int) Math.pow(200, draw * draw))
                    .toList());
        }
        return text;
    }
}
