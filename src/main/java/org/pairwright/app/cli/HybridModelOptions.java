package org.pairwright.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.output.OutputGuard;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.hybrid.model.HybridRecipe;
import org.pairwright.learn.hybrid.model.HybridTranslator;
import org.pairwright.learn.hybrid.model.Model;
import org.pairwright.learn.hybrid.model.ModelFolder;
import org.pairwright.learn.hybrid.rules.RulePair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A model, and its pair: the one that it was trained with, unless {@code -d} names another. */
final class HybridModelOptions {
    @Mixin
    private PairOptions pairOptions = new PairOptions();

    @Parameters(index = "0", paramLabel = "MODEL", description = "A folder that hybrid train made.")
    private Path folder = Path.of("");

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    /** A model that is ready to translate. The pair is opened only if it is needed. */
    final class Opened implements AutoCloseable {
        private final Console console;
        private final Model model = new ModelFolder(folder).read();
        private @Nullable Pair pair;

        Opened(Console console) {
            this.console = console;
        }

        Model model() {
            return model;
        }

        /** It knows the model's files, its texts and its pair, besides what the command names. */
        OutputGuard guard() {
            OutputGuard guard = new FileArguments(Objects.requireNonNull(spec), console)
                    .guard()
                    .withInputs(new ModelFolder(folder).files())
                    .withInputs(model.recipe().files());
            String trainedWith = model.recipe().pairFolder();
            return trainedWith == null || pairOptions.folder().isPresent()
                    ? guard
                    : guard.withPair(Path.of(trainedWith));
        }

        HybridTranslator translator() {
            return model.translator(
                    () -> RulePair.of(PairOptions.load(pair(), model.recipe().mode(), RunOptions.DEFAULT, console)));
        }

        Pair pair() {
            if (pair == null) {
                pair = openPair(model.recipe(), console);
            }
            return pair;
        }

        @Override
        public void close() {
            if (pair != null) {
                pair.close();
            }
        }
    }

    Opened open(Console console) {
        return new Opened(console);
    }

    private Pair openPair(HybridRecipe recipe, Console console) {
        String trainedWith = recipe.pairFolder();
        if (trainedWith == null || pairOptions.folder().isPresent()) {
            return pairOptions.open(console);
        }
        if (!Files.isDirectory(Path.of(trainedWith))) {
            throw new InputException(
                    SourceLocation.of(folder),
                    "The model translates with the pair in " + trainedWith + ", which is no longer there.",
                    "Name the pair's folder with -d, or keep the two folders together.");
        }
        return Pair.open(Path.of(trainedWith), InstalledModes.find(console.environment()));
    }
}
