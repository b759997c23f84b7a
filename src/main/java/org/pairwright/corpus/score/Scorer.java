package org.pairwright.corpus.score;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.pairwright.source.Accents;

/** One metric with the references of a corpus, prepared once. It is immutable, so threads share it. */
public final class Scorer {
    /** Words that no reference has never match, so they need not be told apart. */
    private static final int UNSEEN = -1;

    private final Metric metric;
    private final boolean lowerCase;
    private final Tokenisation tokenisation;
    private final Map<String, Integer> vocabulary = new HashMap<>();
    /** By sentence, then by reference. */
    private final List<int[][]> references;

    /** For a caller that chooses the tokens itself. */
    public Scorer(Metric metric, List<List<String>> references, boolean lowerCase, Tokenisation tokenisation) {
        this.tokenisation = tokenisation;
        this.metric = metric;
        this.lowerCase = lowerCase;
        this.references = references.stream().map(this::prepared).toList();
    }

    /** Takes, for each sentence, its one or more references, whose script decides the tokens. */
    public static Scorer of(Metric metric, List<List<String>> references) {
        return new Scorer(metric, references, false, Tokenisation.suiting(references));
    }

    /** The same, blind to case. */
    public static Scorer lowerCased(Metric metric, List<List<String>> references) {
        return new Scorer(metric, references, true, Tokenisation.suiting(references));
    }

    /** The counts of one translation of the sentence with that index. */
    public Counts counts(int sentence, String hypothesis) {
        int[] symbols = symbols(hypothesis, word -> vocabulary.getOrDefault(word, UNSEEN));
        return new Counts(metric, metric.formula().count(symbols, references.get(sentence)));
    }

    /** The counts of each sentence, given a translation of the whole corpus. */
    public List<Counts> counts(List<String> hypotheses) {
        if (hypotheses.size() != references.size()) {
            throw new IllegalArgumentException(
                    hypotheses.size() + " hypotheses for " + references.size() + " sentences");
        }
        return IntStream.range(0, hypotheses.size())
                .mapToObj(i -> counts(i, hypotheses.get(i)))
                .toList();
    }

    public Counts sum(List<Counts> sentences) {
        return sentences.stream().reduce(Counts.zero(metric), Counts::plus);
    }

    public Score score(List<String> hypotheses) {
        return new Score(metric, sum(counts(hypotheses)).corpusScore(), signature());
    }

    /** The settings of the corpus score in sacreBLEU's notation, such as {@code nrefs:1|case:mixed|tok:13a}. */
    public String signature() {
        int[] sizes = references.stream().mapToInt(all -> all.length).distinct().toArray();
        return "nrefs:" + (sizes.length == 1 ? String.valueOf(sizes[0]) : "var") + "|case:"
                + (lowerCase ? "lc" : "mixed") + "|" + metric.formula().settings(tokenisation);
    }

    private int[][] prepared(List<String> alternatives) {
        if (alternatives.isEmpty()) {
            throw new IllegalArgumentException("A sentence needs a reference");
        }
        return alternatives.stream()
                .map(text -> symbols(text, word -> vocabulary.computeIfAbsent(word, unused -> vocabulary.size())))
                .toArray(int[][]::new);
    }

    private int[] symbols(String sentence, ToIntFunction<String> wordNumbers) {
        String text = Accents.composed(sentence);
        return metric.formula().symbols(lowerCase ? LowerCase.of(text) : text, tokenisation, wordNumbers);
    }
}
