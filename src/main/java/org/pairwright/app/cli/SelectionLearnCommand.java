package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.desk.Desk;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.selection.Fluency;
import org.pairwright.learn.selection.Learnt;
import org.pairwright.learn.selection.Method;
import org.pairwright.learn.selection.Offers;
import org.pairwright.learn.selection.RulesOutput;
import org.pairwright.pair.Pair;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "learn",
        description =
                "Learns lexical-selection rules, writes them to a file, and offers them in a pair folder's Review.")
final class SelectionLearnCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private CorpusOptions options = new CorpusOptions();

    @Parameters(index = "1..*", paramLabel = "CORPUS", description = CorpusOptions.DESCRIPTION)
    private List<Path> corpus = new ArrayList<>();

    @Option(
            names = "-o",
            paramLabel = "RULES.lrx",
            description = "The file to write. If it has rules of your own they are kept, and outweigh the learnt ones.")
    @Output(mayReplace = {".lrx", ".metalrx", ".lrx.xml"})
    private @Nullable Path output;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "maxent (the default), or the paper's all, filt1, filt2, alig or freq.")
    private Method method = Method.MAXENT;

    @Option(
            names = "--outweigh-defaults",
            description = "Let the learnt rules win over the file's rules that have no context.")
    private boolean outweighDefaults;

    @Option(names = "--no-review", description = "Only write the file.")
    private boolean noReview;

    @Option(
            names = "--source",
            paramLabel = "TEXT",
            description = "In place of CORPUS: source text, a sentence a line.")
    private @Nullable Path source;

    @Option(names = "--target", paramLabel = "TEXT", description = "With --source: any text in the target language.")
    private @Nullable Path target;

    @Option(names = "--lm", paramLabel = "MODEL", description = "With --source: a target language model, such as ARPA.")
    private @Nullable Path model;

    SelectionLearnCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        checkUsage();
        Optional<RulesOutput> file = Optional.ofNullable(output).map(path -> new RulesOutput(path, outweighDefaults));
        Progress progress = new StepsTold(console);
        try (Pair pair = options.open(console)) {
            Learnt learnt = learn(pair, progress);
            console.out().println(learnt.summary());
            learnt.disagreement().ifPresent(console.out()::println);
            file.ifPresent(rules -> reportSaved(rules.save(learnt), learnt));
            console.out().flush();
            if (!pair.isInstalled() && !noReview && !isInUse(pair)) {
                offer(pair, learnt, progress);
            }
        }
        return 0;
    }

    private void checkUsage() {
        if (source == null) {
            Usage.require(!corpus.isEmpty(), "Name a CORPUS, or --source with --target or --lm.");
            Usage.require(target == null && model == null, "--target and --lm go with --source.");
        } else {
            Usage.require(
                    corpus.isEmpty() && (target == null) != (model == null),
                    "--source takes --target or --lm, and no CORPUS.");
            Usage.require(method == Method.MAXENT || method == Method.MONO, "--method needs a parallel CORPUS.");
        }
        Usage.require(output != null || (options.folder().isPresent() && !noReview), "Name the file to write with -o.");
    }

    private Learnt learn(Pair pair, Progress progress) {

        Pipeline pipeline = options.load(pair, RunOptions.DEFAULT.withoutMarks(), console);
        if (source == null) {
            return Learnt.fromParallel(
                    pipeline, options.read(options.corpus(corpus, pair), pair, console), method, progress);
        }
        List<String> lines = options.encoding().read(source).sentences();
        LanguageModel language = model != null
                ? LanguageModelFile.read(model)
                : Fluency.train(
                        options.encoding().read(Objects.requireNonNull(target)).sentences(), Fluency.ORDER);
        return Learnt.fromSourceText(pipeline, lines, language, progress);
    }

    private void reportSaved(int withDefaults, Learnt learnt) {
        console.out().println("Wrote " + output + ".");
        if (withDefaults > 0) {
            console.out()
                    .println("For " + withDefaults + " of the words the file has a default of your own, which "
                            + (outweighDefaults
                                    ? "the learnt rules now outweigh."
                                    : "still decides; --outweigh-defaults lets the learnt rules decide."));
        } else if (learnt.disagreement().isPresent()) {
            console.out()
                    .println(
                            "Your rules win if they are in the same file or an earlier stage. The comments mark those words.");
        }
    }

    /** Rules that were written straight into the pair need no review. */
    private boolean isInUse(Pair pair) {
        return output != null
                && pair.sources(options.mode()).stream()
                        .anyMatch(file ->
                                file.path().equals(output.toAbsolutePath().normalize()));
    }

    private void offer(Pair pair, Learnt learnt, Progress progress) {
        try {
            Review review = Desk.review(pair, options.mode(), RunOptions.DEFAULT, Map.of());
            if (source == null) {
                review.chooseCorpus(options.corpus(corpus, pair));
            }
            console.out().println(Offers.propose(learnt, review, progress));
            console.out()
                    .println("The pair is unchanged. See their effect in the window, or with: pairwright entries list");
        } catch (InputException e) {
            if (output == null) {
                throw e;
            }
            console.err().println("warning: The rules are written, but are not in Review. " + e.getMessage());
        }
    }
}
