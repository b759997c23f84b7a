package org.pairwright.learn.validate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.score.Bootstrap;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.learn.entries.LoadedPair;
import org.pairwright.learn.review.Baseline;
import org.pairwright.learn.review.Proposal;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** A dev or test set, which compiles only the entries that reach it and translates only the lines that they reach. */
final class Evaluation {
    /** The set as a pair with some entries translates it. */
    record Translated(LoadedPair pair, List<String> lines) {}

    private final ParallelCorpus corpus;
    private final Progress progress;
    private final Baseline baseline;
    private final Scorer scorer;
    private final Translated start;
    private final Map<Proposal, BitSet> reaches = new ConcurrentHashMap<>();

    Evaluation(LoadedPair pair, ParallelCorpus corpus, Progress progress) {
        this.corpus = corpus;
        this.progress = progress;
        baseline = new Baseline(pair.pipeline(), corpus, (task, done, total) -> {});
        scorer = Scorer.of(Metric.BLEU, corpus.references());
        start = new Translated(
                pair,
                IntStream.range(0, corpus.size())
                        .mapToObj(baseline::translation)
                        .toList());
    }

    int size() {
        return corpus.size();
    }

    Translated start() {
        return start;
    }

    /** Those of the entries that can be coded and may fire here. */
    List<Proposal> reaching(List<Proposal> entries) {
        progress.inBatches("Scoring held-out text", entries, this::reach, done -> {});
        return entries.stream().filter(entry -> !reach(entry).isEmpty()).toList();
    }

    Translated with(Translated before, List<Proposal> entries) {
        List<Proposal> reaching = reaching(entries);
        if (reaching.isEmpty()) {
            return before;
        }
        BitSet sentences = new BitSet();
        reaching.forEach(entry -> sentences.or(reach(entry)));
        LoadedPair pair = before.pair().with(reaching);
        Pipeline pipeline = pair.pipeline();
        List<String> lines = new ArrayList<>();
        progress.inBatches(
                "Scoring held-out text",
                IntStream.range(0, size()).boxed().toList(),
                i -> sentences.get(i)
                        ? pipeline.translateLine(corpus.pairs().get(i).source())
                        : before.lines().get(i),
                lines::addAll);
        return new Translated(pair, lines);
    }

    double bleu(Translated translated) {
        return scorer.score(translated.lines()).value();
    }

    Learnt.Score score(String system, int entries, Translated translated) {
        return new Learnt.Score(
                system,
                entries,
                bleu(translated),
                Scorer.lowerCased(Metric.BLEU, corpus.references())
                        .score(translated.lines())
                        .value(),
                Bootstrap.DEFAULT.pValue(scorer.counts(start.lines()), scorer.counts(translated.lines())));
    }

    private BitSet reach(Proposal entry) {
        return reaches.computeIfAbsent(entry, key -> {
            try {
                return start.pair().reach(entry, baseline);
            } catch (InputException cannotBeCoded) {
                return new BitSet();
            }
        });
    }
}
