package org.pairwright.learn.hybrid.training;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pairwright.corpus.phrase.tune.Mert;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.learn.hybrid.Digest;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.model.HybridRecipe;
import org.pairwright.learn.hybrid.model.HybridSystem;
import org.pairwright.learn.hybrid.model.Model;
import org.pairwright.learn.hybrid.model.Parts;
import org.pairwright.learn.hybrid.rules.RulePair;
import org.pairwright.pair.Pair;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Once;
import org.pairwright.source.Progress;

/** The making of one model, from a mode and a corpus to its weights. The corpus has no held-out sentence. */
public record Training(
        Pair pair, String mode, Strategy strategy, Pairs corpus, Pairs dev, Extras extras, HeldOut heldOut) {
    private static final int MOST_TUNING_PAIRS = 2500;
    /** The pairs to use, out of all that some files hold. */
    public record Pairs(List<Path> files, List<SentencePair> all, List<SentencePair> pairs) {
        public static final Pairs NONE = of(List.of(), List.of());

        public static Pairs of(List<Path> files, List<SentencePair> all) {
            return new Pairs(files, all, all);
        }

        public Pairs with(List<SentencePair> others) {
            return new Pairs(files, all, others);
        }

        HybridRecipe.Text described() {
            return new HybridRecipe.Text(Extras.namesOf(files), pairs.size(), Digest.of(pairs));
        }
    }

    /** Keeps the dev set out of the corpus. If the dev set is empty, one is held out. */
    public static Training of(
            Pair pair,
            String mode,
            Strategy strategy,
            Pairs corpus,
            Pairs dev,
            Extras extras,
            Consumer<Diagnostic> warnings) {
        boolean isNamed = !dev.pairs().isEmpty();
        Pairs held = isNamed ? dev : corpus.with(Tuning.chosenFrom(corpus.pairs()));
        HeldOut heldOut = new HeldOut(List.of(), held.pairs(), warnings);
        return new Training(
                pair,
                mode,
                strategy,
                corpus.with(heldOut.training(
                        corpus.pairs(), isNamed ? 0 : held.pairs().size())),
                held.with(HeldOut.spread(held.pairs(), MOST_TUNING_PAIRS)),
                extras,
                heldOut);
    }

    public Model run(Progress progress) {
        return run(StepStore.NONE, system -> new Tuning(system, dev.pairs(), Mert.DEFAULT, progress).run(), progress);
    }

    /** For a caller that has stored steps, and may know the weights already. */
    public Model run(StepStore store, Function<HybridSystem, Tuning.Result> tuning, Progress progress) {
        TrainingData materials = TrainingData.read(pair, mode, corpus, extras, heldOut)
                .withTextToCome(dev.pairs().stream().map(SentencePair::source).toList(), false);
        Supplier<RulePair> rules =
                new Once<>(() -> RulePair.of(pair.load(mode, RunOptions.DEFAULT).pipeline()))::get;
        Parts parts = new HybridTrainer(materials, rules, store, progress).parts(strategy);
        Tuning.Result tuned = tuning.apply(new HybridSystem(parts, rules));
        HybridRecipe recipe = new HybridRecipe(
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
