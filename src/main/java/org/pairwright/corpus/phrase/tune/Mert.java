package org.pairwright.corpus.phrase.tune;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pairwright.corpus.phrase.decode.Translation;
import org.pairwright.source.Progress;

/**
 * Minimum error rate training: translates the dev set, fits the weights to all translations seen so far, and repeats.
 * The same seed gives the same weights for any number of threads.
 *
 * @param maxRounds how many times the dev set may be translated; with 1 the start is only measured
 */
public record Mert(long seed, int maxRounds) {
    public static final Mert DEFAULT = new Mert(1, 8);

    private static final int N_BEST = 100;
    /** Tuning ends after so many rounds in a row that gain less BLEU than the least. */
    private static final int PATIENCE = 2;

    private static final double LEAST_GAIN = 0.03;

    /** The decoder with the dev set. It is asked for different sentences at the same time. */
    public interface DevSet {
        List<Translation> translate(int sentence, double[] weights, int wanted);
    }

    /** Takes the words of each reference of each sentence. The result is never worse on them than the start. */
    public Tuned tune(double[] start, List<List<List<String>>> referenceWords, DevSet dev, Progress progress) {
        List<Sentence> sentences = IntStream.range(0, referenceWords.size())
                .mapToObj(s -> new Sentence(s, new References(referenceWords.get(s)), new Candidates(start.length)))
                .toList();
        List<Candidates> candidates =
                sentences.stream().map(Sentence::candidates).toList();
        SplittableRandom random = new SplittableRandom(seed);
        double[] weights = start.clone();
        double[] best = weights;
        double bestBleu = -1;
        int idle = 0;
        for (int round = 1; ; round++) {
            // No fitting follows the last round, so it needs no lists.
            int wanted = round < maxRounds ? N_BEST : 1;
            double bleu = translate(sentences, dev, weights, wanted, "Tuning, round " + round, progress);
            idle = bleu < bestBleu + LEAST_GAIN ? idle + 1 : 0;
            if (bleu > bestBleu) {
                bestBleu = bleu;
                best = weights;
            }
            if (round >= maxRounds || idle >= PATIENCE || sentences.isEmpty()) {
                return new Tuned(best, bestBleu, round);
            }
            weights = Optimiser.improve(candidates, weights, random);
            progress.check("Tuning, round " + round, sentences.size(), sentences.size());
        }
    }

    private static double translate(
            List<Sentence> sentences, DevSet dev, double[] weights, int wanted, String task, Progress progress) {
        int[] total = new int[References.COUNTS];
        progress.inBatches(
                task, sentences, sentence -> sentence.add(dev.translate(sentence.index(), weights, wanted)), batch -> {
                    for (int[] counts : batch) {
                        for (int k = 0; k < total.length; k++) {
                            total[k] += counts[k];
                        }
                    }
                });
        return References.bleu(total);
    }

    private record Sentence(int index, References references, Candidates candidates) {
        /** Gives the counts of the first. */
        int[] add(List<Translation> translations) {
            for (Translation translation : translations) {
                candidates.add(translation.features(), references.counts(translation.words()));
            }
            return references.counts(translations.get(0).words());
        }
    }
}
