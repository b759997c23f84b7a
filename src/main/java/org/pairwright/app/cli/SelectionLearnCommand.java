package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.output.OutputGuard;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.selection.FluencyScorer;
import org.pairwright.learn.selection.LearntRules;
import org.pairwright.learn.selection.Method;
import org.pairwright.learn.selection.RuleCandidates;
import org.pairwright.learn.selection.RulesOutput;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.InputException;
import org.pairwright.source.PairFolder;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "learn",
        description =
                "Learns lexical-selection rules, writes them to a file, and offers them in a pair folder's Review.")
final class SelectionLearnCommand extends Subcommand {
    /** Where the rules are offered, and the sentences on which they are judged there. */
    private record ReviewTarget(Review review, HeldOut heldOut) {}

    @Mixin
    private CorpusOptions options = new CorpusOptions();

    @Parameters(index = "1..*", paramLabel = "CORPUS", description = CorpusOptions.DESCRIPTION)
    private List<Path> corpus = new ArrayList<>();

    @Option(
            names = "-o",
            paramLabel = "RULES.lrx",
            description = "The file to write. If it has rules of your own they are kept, and outweigh the learnt ones.")
    @OutputFile(mayReplace = {".lrx", ".metalrx", ".lrx.xml"})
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

    @Option(names = "--shared", description = "Allows -o to name a source of the pair that lies outside its folder.")
    private boolean mayWriteShared;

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

    @Override
    void run() {
        checkUsage();
        Optional<RulesOutput> file = Optional.ofNullable(output).map(path -> new RulesOutput(path, outweighDefaults));
        Progress progress = new ConsoleProgress(console);
        try (Pair pair = options.open(console)) {
            boolean isInUse = output != null && isSourceToWrite(output, pair);
            // Rules that are written straight into the pair need no review.
            Optional<ReviewTarget> review = pair.isInstalled() || noReview || isInUse
                    ? Optional.empty()
                    : unlessRefused(() -> reviewTarget(pair));
            HeldOut heldOut =
                    review.map(ReviewTarget::heldOut).orElseGet(() -> HeldOut.ofText(List.of(), console::warn));
            Optional<CorpusChoice> parallel =
                    source == null ? Optional.of(options.corpus(corpus, pair)) : Optional.empty();
            LearntRules learnt = learn(pair, parallel, heldOut, progress);
            Optional<RulesOutput.Saved> saved = file.map(rules -> rules.save(learnt));
            Optional<String> offered = review.flatMap(
                    open -> unlessRefused(() -> RuleCandidates.propose(learnt, open.review(), parallel, progress)));
            print(learnt.summary());
            learnt.disagreement().ifPresent(this::print);
            saved.ifPresent(outcome -> report(outcome, learnt));
            offered.ifPresent(summary -> {
                print(summary);
                print("The pair is unchanged. See their effect in the window, or with: pairwright entries list");
            });
        }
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

    private LearntRules learn(Pair pair, Optional<CorpusChoice> parallel, HeldOut heldOut, Progress progress) {
        Pipeline pipeline = options.load(pair, RunOptions.DEFAULT.withoutMarks(), console);
        if (parallel.isPresent()) {
            List<SentencePair> pairs =
                    options.read(parallel.get(), pair, console).pairs();
            return LearntRules.fromParallel(pipeline, ParallelCorpus.of(heldOut.training(pairs, 0)), method, progress);
        }
        List<String> lines = sentences(Objects.requireNonNull(source), heldOut);
        LanguageModel language = model != null
                ? heldOut.readModel(model)
                : FluencyScorer.train(sentences(Objects.requireNonNull(target), heldOut), FluencyScorer.ORDER);
        return LearntRules.fromSourceText(pipeline, lines, language, progress);
    }

    private List<String> sentences(Path file, HeldOut heldOut) {
        return heldOut.requiredText(file, options.encoding().read(file).sentences());
    }

    private void report(RulesOutput.Saved saved, LearntRules learnt) {
        print("Wrote " + output + ".");
        saved.notes().forEach(this::print);
        int withDefaults = saved.withDefaults();
        if (withDefaults > 0) {
            print("For " + withDefaults + " of the words the file has a default of your own, which "
                    + (outweighDefaults
                            ? "the learnt rules now outweigh."
                            : "still decides; --outweigh-defaults lets the learnt rules decide."));
        } else if (learnt.disagreement().isPresent()) {
            print("Your rules win if they are in the same file or an earlier stage. The comments mark those words.");
        }
    }

    /** Whether the mode is made from the file. Another mode's is refused, and so is a shared one without leave. */
    private boolean isSourceToWrite(Path file, Pair pair) {
        if (pair.isInstalled()) {
            return false;
        }
        if (pair.sources(options.mode()).stream().noneMatch(used -> OutputGuard.isSame(used.path(), file))) {
            if (pair.files().stream().anyMatch(used -> OutputGuard.isSame(used, file))) {
                throw new InputException(
                        SourceLocation.of(file),
                        "These are the rules of another mode of the pair.",
                        "Name another file. Nothing was written.");
            }
            return false;
        }
        if (!mayWriteShared && !PairFolder.contains(pair.folder(), file)) {
            throw new InputException(
                    SourceLocation.of(file),
                    "This source lies outside the pair's folder, so every pair that uses it would get the rules.",
                    "Nothing was written. Give --shared if that is what you want.");
        }
        return true;
    }

    private ReviewTarget reviewTarget(Pair pair) {
        Review review = ReviewFactory.review(pair, options.mode(), RunOptions.DEFAULT, Map.of());
        return new ReviewTarget(review, RuleCandidates.heldOutBy(review, console::warn));
    }

    /** A step for Review. Where there is a file to write, that is worth having without it. */
    private <T> Optional<T> unlessRefused(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            if (output == null) {
                throw e;
            }
            note("warning: The rules are not put in Review. " + e.getMessage());
            return Optional.empty();
        }
    }
}
