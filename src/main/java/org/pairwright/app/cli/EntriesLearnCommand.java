package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.entries.extract.ExtractionOptions;
import org.pairwright.learn.entries.validate.EntryLearning;
import org.pairwright.learn.entries.validate.LearnOptions;
import org.pairwright.learn.entries.validate.LearntEntries;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.DevCurvePoint;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "learn",
        description = "Extracts candidates from a parallel corpus and validates them. Changes no dictionary."
                + " A run that was cut short goes on where it stopped.")
final class EntriesLearnCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private CorpusOptions options = new CorpusOptions();

    @Parameters(index = "1..2", arity = "1..2", paramLabel = "CORPUS", description = CorpusOptions.DESCRIPTION)
    private List<Path> corpus = new ArrayList<>();

    @Option(
            names = "--dev",
            arity = "1..2",
            paramLabel = "SRC REF",
            hideParamSyntax = true,
            description = "The text that thresholds are tuned on. Default: a tenth of the corpus, up to 1,000 pairs.")
    private List<Path> dev = new ArrayList<>();

    @Option(
            names = "--test",
            arity = "1..2",
            paramLabel = "SRC REF",
            hideParamSyntax = true,
            description = "A text to score at the end, with no entries, all and the validated.")
    private List<Path> test = new ArrayList<>();

    @Option(names = "--paper", description = "Start from the setting of Dugast, Senellart and Koehn (2009).")
    private boolean paper;

    @Option(
            names = "--tagger",
            paramLabel = "none|words|all",
            description = "Where the tagger decides a source's category. Default: words; with --paper, all.")
    private ExtractionOptions.@Nullable Tagger tagger;

    @Option(names = "--longest", paramLabel = "N", description = "The most words on each side. Default: 6.")
    private @Nullable Integer longest;

    @Option(
            names = "--runners-up",
            paramLabel = "N",
            description = "Translations tried after the most frequent. Default: 2; with --paper, 0.")
    private @Nullable Integer runnersUp;

    @Option(
            names = "--min-count",
            paramLabel = "N",
            description = "How often a pair must be aligned. Default: 2; with --paper, 1.")
    private @Nullable Integer leastCount;

    @Option(
            names = "--sample",
            paramLabel = "N",
            description = "The most sentences that an entry is tried on; 0 for all. Default: 100; with --paper, 0.")
    private @Nullable Integer sample;

    EntriesLearnCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        LearnOptions learning = learning();
        try (Pair pair = options.openFolder(console)) {
            Review review = ReviewFactory.review(pair, options.mode(), RunOptions.DEFAULT, Map.of());
            CorpusChoice train = options.corpus(corpus, pair);
            Optional<ParallelCorpus> held = read(dev, pair);
            Optional<ParallelCorpus> scored = read(test, pair);
            print(new EntryLearning(review, learning)
                    .run(train, held, scored, new ConsoleProgress(console), console::warn));
        }
        return 0;
    }

    private LearnOptions learning() {
        LearnOptions start = paper ? LearnOptions.PAPER : LearnOptions.DEFAULT;
        ExtractionOptions extraction = start.extraction();
        return new LearnOptions(
                new ExtractionOptions(
                        atLeast(1, "--longest", longest, extraction.longest()),
                        atLeast(0, "--runners-up", runnersUp, extraction.runnersUp()),
                        atLeast(1, "--min-count", leastCount, extraction.leastCount()),
                        tagger == null ? extraction.tagger() : tagger,
                        extraction.isWide()),
                atLeast(0, "--sample", sample, start.sample()),
                paper);
    }

    private static int atLeast(int least, String option, @Nullable Integer given, int otherwise) {
        Usage.require(given == null || given >= least, option + " takes a number from " + least + ".");
        return given == null ? otherwise : given;
    }

    private Optional<ParallelCorpus> read(List<Path> files, Pair pair) {
        return files.isEmpty()
                ? Optional.empty()
                : Optional.of(options.read(options.beside(files, pair), pair, console));
    }

    private void print(LearntEntries learnt) {
        if (learnt.dev().isEmpty()) {
            console.err().println("The corpus is too small to hold out a dev set. Name one with --dev.");
        } else {
            line("%-42s %8s %8s %9s", "Round", "Tried", "Kept", "Dev BLEU");
            for (DevCurvePoint round : learnt.rounds()) {
                line("%-42s %8d %8d %9.2f", round.label(), round.tried(), round.kept(), round.devBleu());
            }
        }
        print("Dev", learnt.dev());
        print("Test", learnt.test());
        line("%n%s", learnt.counts());
        console.err().println("See them with \"entries list\", and take them with \"entries accept --recommended\".");
    }

    private void print(String text, List<LearntEntries.Score> scores) {
        if (!scores.isEmpty()) {
            line("%n%-26s %8s %7s %12s %7s", text, "Entries", "BLEU", "Lower-cased", "p");
        }
        for (LearntEntries.Score score : scores) {
            String p = score.equals(scores.get(0)) ? "" : String.format(Locale.ROOT, " %7.3f", score.p());
            line("%-26s %8d %7.2f %12.2f%s", score.system(), score.entries(), score.bleu(), score.lowerCased(), p);
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void line(String format, Object... values) {
        console.out().println(String.format(Locale.ROOT, format, values));
    }
}
