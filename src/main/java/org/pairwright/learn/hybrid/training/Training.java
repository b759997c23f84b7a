package org.pairwright.learn.hybrid.training;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pairwright.corpus.phrase.tune.Mert;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.hybrid.Digest;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.model.HybridSystem;
import org.pairwright.learn.hybrid.model.Model;
import org.pairwright.learn.hybrid.model.Parts;
import org.pairwright.learn.hybrid.model.Recipe;
import org.pairwright.learn.hybrid.rules.RulePair;
import org.pairwright.pair.Pair;
import org.pairwright.source.Once;
import org.pairwright.source.Progress;

/** The making of one model, from a mode and a corpus to its weights. */
public record Training(Pair pair, String mode, Strategy strategy, Pairs corpus, Pairs dev, Extras extras) {
    /** Sentence pairs and the files that they were read from. */
    public record Pairs(List<Path> files, List<SentencePair> pairs) {
        public static final Pairs NONE = new Pairs(List.of(), List.of());

        public Pairs with(List<SentencePair> others) {
            return new Pairs(files, others);
        }

        Recipe.Text described() {
            return new Recipe.Text(
                    files.stream()
                            .map(file -> file.toAbsolutePath().normalize().toString())
                            .toList(),
                    pairs.size(),
                    Digest.of(pairs));
        }
    }

    public Model run(Progress progress) {
        return run(StepStore.NONE, system -> new Tuning(system, dev.pairs(), Mert.DEFAULT, progress).run(), progress);
    }

    /** For a caller that has stored steps, and may know the weights already. */
    public Model run(StepStore store, Function<HybridSystem, Tuning.Result> tuning, Progress progress) {
        Materials materials = Materials.read(pair, mode, corpus.pairs(), corpus.files(), extras)
                .withTextToCome(dev.pairs().stream().map(SentencePair::source).toList(), false);
        Supplier<RulePair> rules =
                new Once<>(() -> RulePair.of(pair.load(mode, RunOptions.DEFAULT).pipeline()))::get;
        Parts parts = new Workshop(materials, rules, store, progress).parts(strategy);
        Tuning.Result tuned = tuning.apply(new HybridSystem(parts, rules));
        Recipe recipe = new Recipe(
                strategy,
                mode,
                pair.isInstalled() ? null : pair.folder().toString(),
                materials.rules().digest(),
                corpus.described(),
                dev.described(),
                extras,
                Mert.DEFAULT.seed(),
                tuned.bleu());
        return new Model(recipe, parts, tuned.weights());
    }
}
