package org.pairwright.learn.entries.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pairwright.corpus.read.SentencePair;

class CorpusSplitTest {
    private final List<String> told = new ArrayList<>();

    @Test
    void aRepeatedPairIsTrainedOnOnceAndMeasuredUnderEachOfItsNumbers() {
        CorpusSplit split =
                split(List.of(pair(1), pair(2), pair(1), pair(3), pair(4)), List.of(pair(2)), List.of(pair(3)));

        assertThat(split.train().pairs()).containsExactly(pair(1), pair(4));
        assertThat(split.measured().numbers()).containsExactly(1, 3, 5);
        assertThat(split.repeats().stream()).containsExactly(1);
        assertThat(told).singleElement().asString().contains("Left out 2 of the 5 pairs");
    }

    @Test
    void aDevSetThatIsTheTestSetGivesWayToOneFromTheCorpus() {
        List<SentencePair> test = pairs(300).subList(0, 100);
        CorpusSplit split = split(pairs(300), test, test);

        assertThat(split.dev().pairs())
                .isNotEmpty()
                .doesNotContainAnyElementsOf(test)
                .doesNotContainAnyElementsOf(split.train().pairs());
        assertThat(split.train().size() + split.dev().size()).isEqualTo(200);
    }

    @Test
    void aDevSetThatIsTheWholeCorpusGivesWayToAPartOfIt() {
        CorpusSplit split = split(pairs(300), pairs(300), List.of());

        assertThat(split.dev().size())
                .isBetween(15, 45)
                .isEqualTo(300 - split.train().size());
        assertThat(told).singleElement().asString().contains("cannot serve");
    }

    @Test
    void aChosenDevSetIsAboutAThousandAtMostAndDoesNotDependOnTheOrder() {
        List<SentencePair> corpus = new ArrayList<>(pairs(30_000));
        List<SentencePair> dev = CorpusSplit.of(corpus, Optional.empty(), List.of(), warning -> {})
                .dev()
                .pairs();
        Collections.reverse(corpus);

        assertThat(dev).hasSizeBetween(900, 1100);
        assertThat(CorpusSplit.of(corpus, Optional.empty(), List.of(), warning -> {})
                        .dev()
                        .pairs())
                .containsExactlyInAnyOrderElementsOf(dev);
    }

    private CorpusSplit split(List<SentencePair> corpus, List<SentencePair> dev, List<SentencePair> test) {
        return CorpusSplit.of(corpus, Optional.of(dev), test, warning -> told.add(warning.message()));
    }

    private static List<SentencePair> pairs(int count) {
        return IntStream.range(0, count).mapToObj(CorpusSplitTest::pair).toList();
    }

    private static SentencePair pair(int number) {
        return new SentencePair("Frase " + number, List.of("Sentence " + number));
    }
}
