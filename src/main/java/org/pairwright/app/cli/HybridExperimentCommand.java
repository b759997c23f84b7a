package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pairwright.learn.hybrid.HybridHome;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.experiment.Design;
import org.pairwright.learn.hybrid.experiment.Experiment;
import org.pairwright.learn.hybrid.experiment.ExperimentFolder;
import org.pairwright.learn.hybrid.experiment.NamedCorpus;
import org.pairwright.learn.hybrid.experiment.Report;
import org.pairwright.learn.hybrid.experiment.Results;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "experiment",
        description = "Trains, tunes and tests a grid of strategies and corpus sizes. Run it again to resume.")
final class HybridExperimentCommand extends Subcommand {
    @Mixin
    private CorpusOptions options = new CorpusOptions();

    @Mixin
    private HybridOptions hybridOptions = new HybridOptions();

    @Parameters(index = "1..*", arity = "1..2", paramLabel = "CORPUS", description = CorpusOptions.DESCRIPTION)
    private List<Path> corpus = new ArrayList<>();

    @Option(
            names = "--test",
            arity = "1..2",
            paramLabel = "FILE",
            description = "A test set: SRC REF, or one bilingual file. Repeatable. Default: held out of the corpus.")
    private List<Path> tests = new ArrayList<>();

    @Option(
            names = "--dev",
            arity = "1..2",
            paramLabel = "FILE",
            description = "A tuning set, for each test set in turn or for all. Default: held out of the corpus.")
    private List<Path> devs = new ArrayList<>();

    @Option(
            names = "--sizes",
            split = ",",
            paramLabel = "N",
            description = "How many of the corpus's first pairs to train on. Default: all.")
    private List<Integer> sizes = new ArrayList<>();

    @Option(
            names = "--strategies",
            split = ",",
            paramLabel = "NAME",
            converter = HybridOptions.Strategies.class,
            completionCandidates = HybridOptions.Strategies.class,
            description = "Any of ${COMPLETION-CANDIDATES}. The baseline always runs. Default: all.")
    private List<Strategy> strategies = new ArrayList<>();

    @Option(
            names = "--tuning-pairs",
            paramLabel = "N",
            description = "The most pairs to tune on. Default: ${DEFAULT-VALUE}.")
    private int tuningPairs = Design.Effort.USUAL.pairs();

    @Option(
            names = "--tuning-rounds",
            paramLabel = "N",
            description = "The most rounds of tuning. Default: ${DEFAULT-VALUE}.")
    private int tuningRounds = Design.Effort.USUAL.rounds();

    @Option(names = "--format", paramLabel = HybridResultsCommand.FORMATS, description = "Default: text.")
    private Report.Format format = Report.Format.TEXT;

    @Option(names = "-o", required = true, paramLabel = "FOLDER", description = "Where to keep the finished steps.")
    @OutputFile
    private Path folder = Path.of("");

    @Override
    void run() {
        Usage.require(sizes.stream().allMatch(size -> size >= 0), "--sizes takes numbers of pairs, from 0.");
        Usage.require(tuningPairs > 0 && tuningRounds > 0, "--tuning-pairs and --tuning-rounds take numbers above 0.");
        ExperimentFolder destination = new ExperimentFolder(folder);
        outputGuard().check(destination.planFile(), HybridHome::holds);
        try (Pair pair = options.open(console)) {
            Results results = new Experiment(pair, design(pair), destination, console::warn)
                    .run(new ConsoleProgress(console), grown -> {});
            console.out().print(new Report(results).as(format));
        }
    }

    private Design design(Pair pair) {
        CorpusChoice training = options.corpus(corpus, pair);
        List<NamedCorpus> devSets = sets(devs, pair);
        List<NamedCorpus> testSets = sets(tests, pair);
        Usage.require(
                devSets.size() <= 1 || devSets.size() == testSets.size(), "Give one --dev, or one for each --test.");
        List<Design.Domain> domains = new ArrayList<>();
        for (int i = 0; i < Math.max(1, testSets.size()); i++) {
            NamedCorpus dev = devSets.isEmpty() ? null : devSets.get(i % devSets.size());
            domains.add(testSets.isEmpty() ? Design.Domain.heldOut(dev) : Design.Domain.of(dev, testSets.get(i)));
        }
        return new Design(
                pair.mode(options.mode()).name(),
                NamedCorpus.of(training),
                sizes,
                strategies.isEmpty() ? List.of(Strategy.values()) : strategies,
                domains,
                hybridOptions.extras(List.of(), options.encoding()),
                new Design.Effort(tuningPairs, tuningRounds));
    }

    /** A bilingual file is a set by itself, and other files go two by two. */
    private List<NamedCorpus> sets(List<Path> files, Pair pair) {
        List<NamedCorpus> sets = new ArrayList<>();
        int at = 0;
        while (at < files.size()) {
            int end = CorpusChoice.holdsBothSides(files.get(at)) ? at + 1 : Math.min(files.size(), at + 2);
            sets.add(NamedCorpus.of(options.beside(files.subList(at, end), pair)));
            at = end;
        }
        return sets;
    }
}
