package org.pairwright.corpus.align;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.pairwright.source.BinaryFormat;

/**
 * How often words are linked, and from that the lexical weight of a phrase pair (Koehn, Och and Marcu, 2003): the
 * product, over one side's words, of each word's mean probability given the words that it is linked to.
 */
public final class LexicalWeights {
    /** For words that were never linked, so that no weight is zero. */
    private static final double FLOOR = 1e-7;

    /** Each side's words, their totals and how often they had no link; then source, target and count of each pair. */
    private static final BinaryFormat FORMAT = new BinaryFormat("PWLX", 1, "lexicon");

    private final Long2IntOpenHashMap together = new Long2IntOpenHashMap();
    private final Side source;
    private final Side target;

    private LexicalWeights(Side source, Side target) {
        this.source = source;
        this.target = target;
    }

    public static LexicalWeights of(NumberedText source, NumberedText target, List<Links> links) {
        LexicalWeights weights = new LexicalWeights(new Side(source.words()), new Side(target.words()));
        for (int n = 0; n < source.size(); n++) {
            weights.count(source.sentence(n), target.sentence(n), links.get(n));
        }
        return weights;
    }

    public static LexicalWeights read(Path file) {
        return FORMAT.read(file, in -> {
            LexicalWeights weights = new LexicalWeights(Side.read(in), Side.read(in));
            for (int left = in.number(); left > 0; left--) {
                weights.together.put(pair(in.number(), in.number()), in.number());
            }
            return weights;
        });
    }

    public void write(Path file) {
        long[] pairs = together.keySet().toLongArray();
        Arrays.sort(pairs);
        FORMAT.write(file, out -> {
            source.write(out);
            target.write(out);
            out.number(pairs.length);
            for (long pair : pairs) {
                out.number((int) (pair >>> Integer.SIZE));
                out.number((int) pair);
                out.number(together.get(pair));
            }
        });
    }

    /** The probability of the source word given the target word; 0 if they were never linked. */
    public double inverseProbability(String sourceWord, String targetWord) {
        int to = target.words.find(targetWord);
        int count = together(source.words.find(sourceWord), to);
        return count == 0 ? 0 : (double) count / target.totals[to];
    }

    /** The probability of the target word given the source word; 0 if they were never linked. */
    public double probability(String sourceWord, String targetWord) {
        int from = source.words.find(sourceWord);
        int count = together(from, target.words.find(targetWord));
        return count == 0 ? 0 : (double) count / source.totals[from];
    }

    /** The weight of the target phrase given the source phrase. The links count from the phrases' starts. */
    public double direct(List<String> sourcePhrase, List<String> targetPhrase, Links links) {
        return direct(source.words.find(sourcePhrase), target.words.find(targetPhrase), links);
    }

    /** The weight of the source phrase given the target phrase. */
    public double inverse(List<String> sourcePhrase, List<String> targetPhrase, Links links) {
        return inverse(source.words.find(sourcePhrase), target.words.find(targetPhrase), links);
    }

    /** For words numbered as in the texts that were counted. */
    public double direct(int[] sourcePhrase, int[] targetPhrase, Links links) {
        return weight(sourcePhrase, targetPhrase, links, true);
    }

    public double inverse(int[] sourcePhrase, int[] targetPhrase, Links links) {
        return weight(sourcePhrase, targetPhrase, links, false);
    }

    private double weight(int[] sourcePhrase, int[] targetPhrase, Links links, boolean direct) {
        int[] phrase = direct ? targetPhrase : sourcePhrase;
        double weight = 1;
        for (int place = 0; place < phrase.length; place++) {
            double sum = 0;
            int linked = 0;
            for (int k = 0; k < links.size(); k++) {
                if (place == (direct ? links.target(k) : links.source(k))) {
                    int from = sourcePhrase[links.source(k)];
                    int to = targetPhrase[links.target(k)];
                    double count = together(from, to);
                    sum += count == 0 ? 0 : count / (direct ? source.totals[from] : target.totals[to]);
                    linked++;
                }
            }
            weight *= Math.max(FLOOR, linked > 0 ? sum / linked : (direct ? target : source).alone(phrase[place]));
        }
        return weight;
    }

    private int together(int sourceWord, int targetWord) {
        return sourceWord < 0 || targetWord < 0 ? 0 : together.get(pair(sourceWord, targetWord));
    }

    private static long pair(int sourceWord, int targetWord) {
        return (long) sourceWord << Integer.SIZE | targetWord;
    }

    private void count(int[] sourceSentence, int[] targetSentence, Links links) {
        int[] sourceLinks = new int[sourceSentence.length];
        int[] targetLinks = new int[targetSentence.length];
        for (int k = 0; k < links.size(); k++) {
            sourceLinks[links.source(k)]++;
            targetLinks[links.target(k)]++;
            together.addTo(pair(sourceSentence[links.source(k)], targetSentence[links.target(k)]), 1);
        }
        source.count(sourceSentence, sourceLinks);
        target.count(targetSentence, targetLinks);
    }

    private static final class Side {
        final Words words;
        final int[] totals;
        private final int[] unlinked;
        private long allUnlinked;

        Side(Words words) {
            this(words, new int[words.size()], new int[words.size()]);
        }

        private Side(Words words, int[] totals, int[] unlinked) {
            this.words = words;
            this.totals = totals;
            this.unlinked = unlinked;
            allUnlinked = Arrays.stream(unlinked).asLongStream().sum();
        }

        static Side read(BinaryFormat.In in) {
            return new Side(Words.of(in.strings()), in.numbers(), in.numbers());
        }

        void write(BinaryFormat.Out out) {
            out.strings(words.all());
            out.numbers(totals);
            out.numbers(unlinked);
        }

        void count(int[] sentence, int[] links) {
            for (int i = 0; i < sentence.length; i++) {
                totals[sentence[i]] += Math.max(1, links[i]);
                if (links[i] == 0) {
                    unlinked[sentence[i]]++;
                    allUnlinked++;
                }
            }
        }

        /** The word's share of the words that have no link. */
        double alone(int word) {
            return word < 0 || allUnlinked == 0 ? 0 : (double) unlinked[word] / allUnlinked;
        }
    }
}
