package org.pairwright.corpus.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LexicalWeightsTest {
    @Test
    void weighsLinkedAndUnlinkedWordsAlsoAfterSaving(@TempDir Path folder) {
        LexicalWeights.of(
                        NumberedText.ofSpaced(List.of("del mar", "el mar", "mar")),
                        NumberedText.ofSpaced(List.of("of the sea", "the ocean now", "a sea")),
                        List.of(Links.of(0, 0, 0, 1, 1, 2), Links.of(0, 0, 1, 1), Links.of(0, 1)))
                .write(folder.resolve("lexicon"));
        LexicalWeights weights = LexicalWeights.read(folder.resolve("lexicon"));

        assertThat(weights.probability("mar", "sea")).isEqualTo(2.0 / 3);
        assertThat(weights.inverseProbability("el", "the")).isEqualTo(0.5);
        assertThat(weights.probability("luna", "sea")).isZero();
        assertThat(weights.direct(List.of("mar"), List.of("a", "sea"), Links.of(0, 1)))
                .isCloseTo(0.5 * 2 / 3, within(1e-12));
        assertThat(weights.inverse(List.of("del"), List.of("of", "the"), Links.of(0, 0, 0, 1)))
                .isEqualTo((1 + 0.5) / 2);
        assertThat(weights.direct(List.of("luna"), List.of("moon"), Links.of(0, 0)))
                .isBetween(1e-9, 1e-5);
    }
}
