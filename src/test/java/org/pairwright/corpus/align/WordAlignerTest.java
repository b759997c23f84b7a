package org.pairwright.corpus.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.source.Progress;
import org.pairwright.testing.Dice;
import org.pairwright.testing.ToyCorpus;

class WordAlignerTest {
    private static final ToyCorpus TOY = ToyCorpus.of(400, 1);

    @Test
    void findsSwappedAndUnlinkedWords() {
        assertThat(links(TOY.spanish(), TOY.english(), Symmetrisation.GROW_DIAG))
                .isEqualTo(TOY.links());
    }

    @Test
    void linksWordsSeenOnceByTheirSpelling() {
        List<Links> links = links(
                plus(TOY.spanish(), "el Pérez zorro .", "el tejón Gómez .", "el erizo 1.500 ."),
                plus(TOY.english(), "the Perez .", "the Gomez .", "the 1,500 ."),
                Symmetrisation.INTERSECTION);
        assertThat(links.subList(400, 403))
                .map(Links::toString)
                .containsExactly("0-0 1-1 3-2", "0-0 2-1 3-2", "0-0 2-1 3-2");
    }

    @Test
    void givesTheSameLinksOnAnyNumberOfThreads() throws Exception {
        Dice dice = new Dice(2);
        List<String> noise = Stream.generate(() -> dice.some(1, 12, " ", () -> "w" + dice.below(60)))
                .limit(1600)
                .toList();
        List<String> source = noise.subList(0, 800);
        List<String> target = noise.subList(800, 1600);
        List<Links> alone = ToyCorpus.onThreads(1, () -> links(source, target, Symmetrisation.UNION));
        assertThat(alone).anyMatch(links -> links.size() > 0);
        assertThat(ToyCorpus.onThreads(5, () -> links(source, target, Symmetrisation.UNION)))
                .isEqualTo(alone);
    }

    @Test
    void takesEmptyAndEnormousLines() {
        String whole = String.join(" ", TOY.spanish()).replace(" a ", " ");
        List<Links> links = links(
                plus(TOY.spanish(), "", "gato", whole, whole),
                plus(TOY.english(), "cat", "", "cat", String.join(" ", TOY.english())),
                Symmetrisation.GROW_DIAG);
        assertThat(links.subList(400, 402)).containsOnly(Links.NONE);
        int length = whole.split(" ", 0).length;
        assertThat(links.get(403).size()).isGreaterThan(length * 9 / 10);
        assertThat(links.get(403).has(length - 1, length - 1)).isTrue();
        assertThat(links(List.of(), List.of(), Symmetrisation.UNION)).isEmpty();
    }

    @Test
    void stopsWhenInterrupted() {
        NumberedText text = NumberedText.ofSpaced(TOY.spanish());
        Progress interrupts = (task, done, total) -> Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> WordAligner.DEFAULT.align(text, text, interrupts))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void alignsANewPairByAnEarlierLexicon() {
        LexicalWeights lexicon = LexicalWeights.of(
                NumberedText.ofSpaced(TOY.spanish()), NumberedText.ofSpaced(TOY.english()), TOY.links());
        Links links = new PairAligner(lexicon)
                .links(List.of("el", "oso", "negro", "come", "."), List.of("the", "black", "bear", "eats", "."));
        assertThat(links).hasToString("0-0 1-2 2-1 3-3 4-4");
    }

    @ParameterizedTest
    @CsvSource({
        "FORWARD, 0-0 1-1 1-2 4-4 4-6",
        "BACKWARD, 0-0 1-1 2-1 3-0",
        "INTERSECTION, 0-0 1-1",
        "UNION, 0-0 1-1 1-2 2-1 3-0 4-4 4-6",
        "GROW_DIAG, 0-0 1-1 1-2 2-1 3-0",
        "GROW_DIAG_FINAL_AND, 0-0 1-1 1-2 2-1 3-0 4-4"
    })
    void joinsTheTwoDirections(Symmetrisation way, String expected) {
        assertThat(way.of(new int[] {0, 1, 1, 0, -1}, new int[] {0, 1, 1, -1, 4, -1, 4}))
                .hasToString(expected);
    }

    private static List<Links> links(List<String> source, List<String> target, Symmetrisation way) {
        return WordAligner.DEFAULT
                .align(NumberedText.ofSpaced(source), NumberedText.ofSpaced(target), Progress.NONE)
                .links(way);
    }

    private static List<String> plus(List<String> lines, String... more) {
        return Stream.concat(lines.stream(), Stream.of(more)).toList();
    }
}
