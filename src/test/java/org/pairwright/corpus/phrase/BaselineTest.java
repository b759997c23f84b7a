package org.pairwright.corpus.phrase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pairwright.corpus.phrase.decode.Choices;
import org.pairwright.corpus.phrase.decode.Decoder;
import org.pairwright.corpus.phrase.tune.Mert;
import org.pairwright.corpus.phrase.tune.Tuned;
import org.pairwright.source.Progress;
import org.pairwright.testing.ToyCorpus;

class BaselineTest {
    private static final ToyCorpus TRAIN = ToyCorpus.of(1500, 1);
    private static final ToyCorpus DEV = ToyCorpus.of(40, 2);
    private static final Baseline SYSTEM = Baseline.train(TRAIN.spanish(), TRAIN.english(), Progress.NONE);

    @Test
    void translatesNewTextAndCopiesUnknownWords() {
        double[] weights = SYSTEM.tune(DEV.spanish(), DEV.english(), Mert.DEFAULT, Progress.NONE)
                .weights();
        assertThat(SYSTEM.translate("Cada lobo feliz oye a este Pato viejo. Un Zork.", weights))
                .isEqualTo("Every happy wolf hears this old duck . One Zork .");
        assertThat(SYSTEM.translate(" ", weights)).isEmpty();
    }

    @Test
    void copiesEverythingWithNoCorpus() {
        Baseline empty = Baseline.train(List.of(), List.of(), Progress.NONE);
        double[] weights =
                empty.tune(List.of(), List.of(), Mert.DEFAULT, Progress.NONE).weights();
        assertThat(empty.translate("Nada, de nada.", weights)).isEqualTo("Nada, de nada.");
    }

    @Test
    void tuningMendsBadWeightsAlikeOnAnyNumberOfThreads() throws Exception {
        Tuned alone = ToyCorpus.onThreads(1, () -> tunedFromBadWeights(8));
        assertThat(tunedFromBadWeights(1).bleu()).isLessThan(70);
        assertThat(alone.bleu()).isGreaterThan(95);
        assertThat(ToyCorpus.onThreads(4, () -> tunedFromBadWeights(8)).weights())
                .isEqualTo(alone.weights());
    }

    private static Tuned tunedFromBadWeights(int rounds) {
        Decoder decoder = SYSTEM.decoder();
        double[] start = decoder.weights(CorpusPhrases.START_WEIGHTS);
        start[decoder.featureNames(CorpusPhrases.FEATURES).indexOf("distortion")] = -0.25;
        List<Choices> dev = DEV.spanish().stream()
                .map(SYSTEM.source()::words)
                .map(words -> decoder.prepare(words.size(), SYSTEM.phrases().options(words)))
                .toList();
        return new Mert(7, rounds)
                .tune(
                        start,
                        DEV.english().stream()
                                .map(line -> List.of(SYSTEM.target().words(line)))
                                .toList(),
                        (sentence, weights, wanted) -> decoder.translate(dev.get(sentence), weights, wanted),
                        Progress.NONE);
    }
}
