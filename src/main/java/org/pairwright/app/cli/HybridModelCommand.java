package org.pairwright.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.output.OutputGuard;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.hybrid.model.HybridTranslator;
import org.pairwright.learn.hybrid.model.Model;
import org.pairwright.learn.hybrid.model.ModelFolder;
import org.pairwright.learn.hybrid.rules.RulePair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command on a model, and on its pair: the one that it was trained with, unless {@code -d} names another. */
abstract class HybridModelCommand extends Subcommand {
    @Mixin
    final EncodingOption encoding = new EncodingOption();

    @Mixin
    private PairOptions pairOptions = new PairOptions();

    @Parameters(index = "0", paramLabel = "MODEL", description = "A folder that hybrid train made.")
    private Path folder = Path.of("");

    private @Nullable Pair pair;

    abstract void run(Model model) throws IOException;

    @Override
    final void run() throws IOException {
        try {
            run(new ModelFolder(folder).read());
        } finally {
            Optional.ofNullable(pair).ifPresent(Pair::close);
        }
    }

    /** It knows the model's files, its texts and its pair, besides what the command names. */
    final OutputGuard outputGuard(Model model) {
        OutputGuard guard = outputGuard()
                .withInputs(new ModelFolder(folder).files())
                .withInputs(model.recipe().files());
        return ownPairFolder(model).map(guard::withPair).orElse(guard);
    }

    final HybridTranslator translator(Model model) {
        return model.translator(
                () -> RulePair.of(PairOptions.load(pair(model), model.recipe().mode(), RunOptions.DEFAULT, console)));
    }

    /** The pair is opened only if it is needed. */
    final Pair pair(Model model) {
        if (pair == null) {
            pair = ownPairFolder(model).map(this::open).orElseGet(() -> pairOptions.open(console));
        }
        return pair;
    }

    private Optional<Path> ownPairFolder(Model model) {
        return pairOptions.folder().isPresent()
                ? Optional.empty()
                : Optional.ofNullable(model.recipe().pairFolder()).map(Path::of);
    }

    private Pair open(Path trainedWith) {
        if (!Files.isDirectory(trainedWith)) {
            throw new InputException(
                    SourceLocation.of(folder),
                    "The model translates with the pair in " + trainedWith + ", which is no longer there.",
                    "Name the pair's folder with -d, or keep the two folders together.");
        }
        return Pair.open(trainedWith, InstalledModes.find(console.environment()));
    }
}
