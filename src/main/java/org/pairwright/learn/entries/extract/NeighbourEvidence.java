package org.pairwright.learn.entries.extract;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pairwright.corpus.align.NumberedText;

/**
 * What the words on either side of a word say of its class, by naive Bayes. It is learnt from the corpus's words whose
 * class is known, each of which counts once however frequent it is, since unknown words are like the rare ones.
 */
final class NeighbourEvidence<C> {
    /** A kind of neighbour needs about so many words beside it before it says much. */
    private static final double SMOOTHING = 2;

    private static final int EDGE = 0;

    private final Map<C, Integer> classes = new HashMap<>();
    private final int[] counts;

    /** By word and class, the logarithm of how much likelier its neighbours make the class. */
    private final float[][] evidence;

    /**
     * @param kindOf gives equal values for words that are alike as neighbours
     * @param classOf is empty for a word that teaches nothing
     */
    NeighbourEvidence(NumberedText text, Function<String, Object> kindOf, Function<String, Optional<C>> classOf) {
        List<String> words = text.words().all();
        Map<Object, Integer> kinds = new HashMap<>();
        int[] kind = words.stream()
                .mapToInt(word -> kinds.computeIfAbsent(kindOf.apply(word), first -> kinds.size() + 1))
                .toArray();
        int[] known = words.stream()
                .mapToInt(word -> classOf.apply(word)
                        .map(found -> classes.computeIfAbsent(found, first -> classes.size()))
                        .orElse(-1))
                .toArray();
        counts = new int[words.size()];
        forEachNeighbour(text, kind, (word, neighbour) -> counts[word] += neighbour % 2);
        double[][] table = new double[2 * kinds.size() + 2][classes.size()];
        double[] sizes = new double[classes.size()];
        forEachNeighbour(text, kind, (word, neighbour) -> {
            if (known[word] >= 0) {
                table[neighbour][known[word]] += 1.0 / counts[word];
                sizes[known[word]] += 1.0 / counts[word];
            }
        });
        double all = Arrays.stream(sizes).sum();
        for (double[] row : table) {
            double seen = Arrays.stream(row).sum();
            Arrays.setAll(row, i -> Math.log((row[i] * all / sizes[i] + SMOOTHING) / (seen + SMOOTHING)));
        }
        evidence = new float[words.size()][classes.size()];
        forEachNeighbour(text, kind, (word, neighbour) -> {
            for (int i = 0; i < sizes.length; i++) {
                evidence[word][i] += (float) table[neighbour][i];
            }
        });
    }

    int count(int word) {
        return word < 0 ? 0 : counts[word];
    }

    /** How many times likelier the class is for its neighbours. A word's places are far from independent, hence the root. */
    double odds(int word, C wordClass) {
        Integer index = classes.get(wordClass);
        return word < 0 || index == null ? 1 : Math.exp(Math.min(50, evidence[word][index] / Math.sqrt(counts[word])));
    }

    /** Those on the left get even numbers, and those on the right odd ones. */
    private static void forEachNeighbour(NumberedText text, int[] kinds, NeighbourAction action) {
        for (int n = 0; n < text.size(); n++) {
            int[] sentence = text.sentence(n);
            for (int i = 0; i < sentence.length; i++) {
                action.accept(sentence[i], 2 * (i == 0 ? EDGE : kinds[sentence[i - 1]]));
                action.accept(sentence[i], 2 * (i + 1 == sentence.length ? EDGE : kinds[sentence[i + 1]]) + 1);
            }
        }
    }

    private interface NeighbourAction {
        void accept(int word, int neighbour);
    }
}
