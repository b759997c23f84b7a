package org.pairwright.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pairwright.app.output.OutputGuard;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.learn.hybrid.HybridHome;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.model.HybridRecipe;
import org.pairwright.learn.hybrid.model.Model;
import org.pairwright.learn.hybrid.model.ModelFolder;
import org.pairwright.learn.hybrid.training.Training;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "train", description = "Trains and tunes a system, and keeps it as a model folder.")
final class HybridTrainCommand extends Subcommand {

    @Mixin
    private CorpusOptions options = new CorpusOptions();

    @Mixin
    private HybridOptions hybridOptions = new HybridOptions();

    @Parameters(
            index = "1..*",
            paramLabel = "CORPUS",
            description = CorpusOptions.DESCRIPTION + " It may be empty or left out.")
    private List<Path> corpusFiles = new ArrayList<>();

    @Option(
            names = "--dev",
            arity = "1..2",
            paramLabel = "FILE",
            description = "The pairs to tune on: SRC REF, or one bilingual file. Default: a tenth of the corpus.")
    private List<Path> devFiles = new ArrayList<>();

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            converter = HybridOptions.Strategies.class,
            completionCandidates = HybridOptions.Strategies.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private Strategy strategy = Strategy.DEFAULT;

    @Option(
            names = "--text",
            paramLabel = "FILE",
            description = "For corpus-* and pc-*: the text to be translated, whose phrases are added to the corpus.")
    private List<Path> toTranslate = new ArrayList<>();

    @Option(names = "-o", required = true, paramLabel = "MODEL", description = "The folder to write.")
    @OutputFile
    private Path folder = Path.of("");

    @Override
    void run() {
        try (Pair pair = options.open(console)) {
            String mode = pair.mode(options.mode()).name();
            Training.Pairs corpus = corpusFiles.stream().allMatch(this::isEmpty)
                    ? Training.Pairs.NONE
                    : read(options.corpus(corpusFiles, pair), pair);
            Training.Pairs dev = devFiles.isEmpty() ? Training.Pairs.NONE : read(options.beside(devFiles, pair), pair);
            ModelFolder destination = new ModelFolder(folder);
            destination.requireWritable();
            OutputGuard guard = outputGuard();
            destination.files().forEach(file -> guard.check(file, HybridHome::holds));
            Extras extras = hybridOptions
                    .extras(toTranslate, options.encoding())
                    .with(options.encoding().of(corpusFiles));
            if (corpus.pairs().isEmpty()) {
                destination.recipe().ifPresent(earlier -> refuseToReplace(earlier, extras));
            }
            warn();
            Model model = Training.of(pair, mode, strategy, corpus, dev, extras, console::warn)
                    .run(new ConsoleProgress(console));
            destination.write(model);
            report(model.recipe());
        }
    }

    private Training.Pairs read(CorpusChoice choice, Pair pair) {
        return Training.Pairs.of(
                choice.files(), options.read(choice, pair, console).pairs());
    }

    /** A model may be made from the pair alone, but text that turns out to be missing must not cost a trained one. */
    private void refuseToReplace(HybridRecipe earlier, Extras extras) {
        boolean hadCorpus = earlier.corpus().pairs() > 0;
        boolean hadText = hadCorpus || !earlier.extras().files().isEmpty();
        if ((hadCorpus && !corpusFiles.isEmpty()) || (hadText && extras.files().isEmpty())) {
            throw new InputException(
                    SourceLocation.of(folder),
                    "There are no pairs to learn from, so the trained model here is left as it was.",
                    "Name a corpus that has some, or another folder.");
        }
    }

    private void warn() {
        if (hybridOptions.isSynthetic() && !strategy.isSynthetic()) {
            note("warning: Only synthetic, merge and interpolated train on --source-text and --system.");
        }
        if (strategy == Strategy.CORPUS_RULES && toTranslate.isEmpty()) {
            note("warning: corpus-rules has rule phrases only for text that it is shown. Name the text to"
                    + " be translated with --text, or use phrase-rules, which takes any.");
        }
    }

    private void report(HybridRecipe recipe) {
        String tuning = recipe.dev().pairs() == 0
                ? "It is not tuned; give pairs to tune on with --dev."
                : String.format(
                        Locale.ROOT,
                        "Lower-cased BLEU on the %,d tuning pairs: %.2f.",
                        recipe.dev().pairs(),
                        recipe.devBleu());
        print(String.format(
                Locale.ROOT,
                "Trained %s on %,d pairs into %s. %s",
                strategy.label(),
                recipe.corpus().pairs(),
                folder,
                tuning));
    }

    /** A pipe has no size either, but is not empty. */
    private boolean isEmpty(Path file) {
        return file.equals(Path.of("/dev/null"))
                || (Files.isRegularFile(file)
                        && file.toFile().length() < 1024
                        && options.encoding().read(file).text().isBlank());
    }
}
