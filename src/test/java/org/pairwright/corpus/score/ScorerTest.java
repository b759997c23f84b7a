package org.pairwright.corpus.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The sentences are model-written. The expected BLEU and chrF are sacreBLEU 2.6.0's. */
class ScorerTest {
    private record Case(String hypothesis, List<String> references, double bleu, double chrf) {}

    private static final List<Case> CASES = List.of(
            new Case(
                    "The train leaves the season at noon.",
                    List.of("The train leaves the station at noon."),
                    50.0,
                    77.831622),
            new Case(
                    "It costs 3,500.25 euros (1990-1995), or ..5.",
                    List.of("It cost 3,500.25 euros in 1990 - 1995, or .5."),
                    21.359013,
                    66.915251),
            new Case(
                    "Tom &amp; Ana said &quot;no&quot;<skipped>",
                    List.of("Tom & Ana said \"no\"."),
                    86.68779,
                    35.595245),
            new Case(
                    "¿Vienes\u00A0hoy\u0085o\u2028mañana\u200B?",
                    List.of("¿Vienes hoy o mañana?"),
                    42.728701,
                    93.180828),
            new Case("😀😁 me gusta 𝒜", List.of("😀😂 me gusta 𝒜𝒜"), 31.947155, 66.273726),
            new Case("Good morning", List.of("Good evening"), 50.0, 33.695286),
            new Case("Yes indeed", List.of("Yes"), 50.0, 61.491935),
            new Case("", List.of("Nothing came out."), 0.0, 0.0),
            new Case("Nothing was due.", List.of(""), 0.0, 0.0),
            new Case(
                    "the the the the cat",
                    List.of("the cat sat down", "the dog and the other cat"),
                    23.64354,
                    31.615848),
            new Case(
                    "THE Old Bridge isn't well-known",
                    List.of("The old bridge isn't well-known", "An old bridge"),
                    21.36435,
                    73.781439));
    private static final List<String> HYPOTHESES =
            CASES.stream().map(Case::hypothesis).toList();
    private static final List<List<String>> REFERENCES =
            CASES.stream().map(Case::references).toList();

    @Test
    void sentenceScoresAreSacreBleus() {
        for (Case example : CASES) {
            assertThat(counts(Metric.BLEU, example.hypothesis(), example.references())
                            .sentenceScore())
                    .as("BLEU of %s", example)
                    .isCloseTo(example.bleu(), within(1e-6));
            assertThat(counts(Metric.CHRF, example.hypothesis(), example.references())
                            .sentenceScore())
                    .as("chrF of %s", example)
                    .isCloseTo(example.chrf(), within(1e-6));
        }
    }

    @Test
    void corpusScoresAreSacreBleus() {
        assertThat(Stream.of(Metric.BLEU, Metric.CHRF)
                        .flatMap(metric ->
                                Stream.of(Scorer.of(metric, REFERENCES), Scorer.lowerCased(metric, REFERENCES)))
                        .map(scorer -> Score.rounded(scorer.score(HYPOTHESES).value(), 6)
                                .toString()))
                .containsExactly("35.817422", "43.628746", "60.495567", "64.983274");
    }

    @Test
    void corpusBleuNeedsAllFourOrders() {
        Counts counts = counts(Metric.BLEU, "buenos días", List.of("buenos días"));
        assertThat(counts.corpusScore()).isZero();
        assertThat(counts.sentenceScore()).isEqualTo(100);
    }

    @Test
    void lowerCasesSigmaByItsNeighbours() {
        assertThat(LowerCase.of("ΟΔΟΣ Α2Σ Α'Σ ΑΣ.Α Σ")).isEqualTo("οδος α2σ α'ς ασ.α σ");
    }

    @Test
    void wordErrorRateTakesTheNearestReference() {
        assertThat(counts(Metric.WER, "a x c d e", List.of("a b c d")).corpusScore())
                .isEqualTo(50);
        assertThat(counts(Metric.WER, "a b c", List.of("x y z", "a b c d")).corpusScore())
                .isEqualTo(25);
        assertThat(counts(Metric.WER, "", List.of("a b")).corpusScore()).isEqualTo(100);
    }

    @Test
    void aChangedSentenceUpdatesTheCorpusCounts() {
        List<String> changed = new ArrayList<>(HYPOTHESES);
        changed.set(0, "The train leaves the station at noon.");
        for (Metric metric : Metric.values()) {
            Scorer scorer = Scorer.of(metric, REFERENCES);
            List<Counts> before = scorer.counts(HYPOTHESES);
            assertThat(scorer.sum(before).minus(before.get(0)).plus(scorer.counts(0, changed.get(0))))
                    .isEqualTo(scorer.sum(scorer.counts(changed)))
                    .isNotEqualTo(scorer.sum(before));
        }
    }

    @Test
    void signsItsSettings() {
        assertThat(Scorer.lowerCased(Metric.BLEU, List.of(List.of("a", "b"))).signature())
                .isEqualTo("nrefs:2|case:lc|eff:no|tok:13a|smooth:exp");
        assertThat(Scorer.of(Metric.WER, REFERENCES).signature()).isEqualTo("nrefs:var|case:mixed|tok:none");
    }

    @Test
    void roundsTheBinaryValue() {
        assertThat(Score.rounded(3.125, 2)).hasToString("3.12");
        assertThat(Score.rounded(2.675, 2)).hasToString("2.67");
    }

    @Property(seed = "1", tries = 300)
    void matchesAreThoseOfPlainCounting(
            @ForAll("words") String hypothesis, @ForAll("words") String first, @ForAll("words") String second) {
        int[] expected = new int[4];
        for (int n = 1; n <= 4; n++) {
            List<String> grams = grams(hypothesis, n);
            for (String gram : Set.copyOf(grams)) {
                int offered = Math.max(
                        Collections.frequency(grams(first, n), gram), Collections.frequency(grams(second, n), gram));
                expected[n - 1] += Math.min(Collections.frequency(grams, gram), offered);
            }
        }
        int[][] references = {first.chars().toArray(), second.chars().toArray()};
        assertThat(Ngrams.matches(hypothesis.chars().toArray(), references, 4)).isEqualTo(expected);
    }

    @Provide
    Arbitrary<String> words() {
        return Arbitraries.strings().withChars("abc").ofMaxLength(25);
    }

    private static List<String> grams(String text, int n) {
        return IntStream.rangeClosed(0, text.length() - n)
                .mapToObj(i -> text.substring(i, i + n))
                .toList();
    }

    private static Counts counts(Metric metric, String hypothesis, List<String> references) {
        return Scorer.of(metric, List.of(references)).counts(0, hypothesis);
    }
}
