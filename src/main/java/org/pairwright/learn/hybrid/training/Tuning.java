package org.pairwright.learn.hybrid.training;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pairwright.corpus.phrase.decode.Choices;
import org.pairwright.corpus.phrase.tune.Mert;
import org.pairwright.corpus.phrase.tune.Tuned;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.learn.hybrid.Weights;
import org.pairwright.learn.hybrid.model.HybridSystem;
import org.pairwright.learn.hybrid.model.HybridTranslator;
import org.pairwright.source.Progress;

/** Finds a system's weights, and its interpolation coefficients if it has any, on a tuning set. */
public record Tuning(HybridSystem system, List<SentencePair> dev, Mert mert, Progress progress) {
    /** A table's share is tried at these multiples of its odds. */
    private static final List<Double> ODDS = List.of(0.25, 4.0);

    /** The score is lower-cased BLEU on the tuning set; 0 if that is empty. */
    public record Result(Weights weights, double bleu) {}

    /** The pairs to hold out of a corpus that comes with no dev or test set: a tenth, up to 800. */
    public static List<SentencePair> chosenFrom(List<SentencePair> corpus) {
        return HeldOut.spread(corpus, Math.min(800, corpus.size() / 10));
    }

    public Result run() {
        List<Weights> starts = system.starts();
        if (dev.isEmpty()) {
            return new Result(starts.get(starts.size() - 1), 0);
        }
        return weighed(starts.get(0).coefficients().isEmpty() ? starts : List.of(withBestCoefficients(starts.get(0))));
    }

    /** Tunes from whichever start translates the tuning set best. */
    private Result weighed(List<Weights> starts) {
        HybridTranslator translator = system.translator(starts.get(0));
        List<Choices> choices = new ArrayList<>();
        progress.inBatches("Gathering phrases", dev, pair -> translator.prepare(pair.source()), choices::addAll);
        List<List<List<String>>> references = dev.stream()
                .map(pair -> pair.references().stream()
                        .map(system.parts().target()::words)
                        .toList())
                .toList();
        Mert.DevSet search = (sentence, weights, count) -> translator.search(choices.get(sentence), weights, count);
        Progress trying = (task, done, total) -> progress.at("Choosing where to start tuning", done, total);
        double[] start = starts.size() == 1
                ? translator.weights()
                : starts.stream()
                        .map(weights -> new Mert(mert.seed(), 1)
                                .tune(system.translator(weights).weights(), references, search, trying))
                        .max(Comparator.comparingDouble(Tuned::bleu))
                        .orElseThrow()
                        .weights();
        Tuned tuned = mert.tune(start, references, search, progress);
        return new Result(system.named(tuned.weights(), starts.get(0).coefficients()), tuned.bleu());
    }

    /** Climbs by BLEU, a table at a time. With two tables, raising one's share is lowering the other's. */
    private Weights withBestCoefficients(Weights start) {
        Result best = scored(start);
        int tables = start.coefficients().size();
        for (int table = 0; table < (tables == 2 ? 1 : tables); table++) {
            for (double factor : ODDS) {
                Result before = best;
                for (int step = 0; step < 2; step++) {
                    Result tried = scored(shifted(best.weights(), table, factor));
                    if (tried.bleu() <= best.bleu()) {
                        break;
                    }
                    best = tried;
                }
                if (best.bleu() > before.bleu()) {
                    break;
                }
            }
        }
        return best.weights();
    }

    private static Weights shifted(Weights weights, int table, double factor) {
        List<Double> shares = new ArrayList<>(weights.coefficients());
        shares.set(table, shares.get(table) * factor);
        double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll(share -> share / sum);
        return new Weights(weights.features(), shares);
    }

    private Result scored(Weights weights) {
        HybridTranslator translator = system.translator(weights);
        List<String> lines = new ArrayList<>();
        progress.inBatches("Trying coefficients", dev, pair -> translator.translate(pair.source()), lines::addAll);
        Scorer scorer = Scorer.lowerCased(
                Metric.BLEU, dev.stream().map(SentencePair::references).toList());
        return new Result(weights, scorer.score(lines).value());
    }
}
