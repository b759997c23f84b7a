package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pairwright.corpus.read.Sides;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.experiment.Design;
import org.pairwright.learn.hybrid.experiment.Experiment;
import org.pairwright.learn.hybrid.experiment.ExperimentFolder;
import org.pairwright.learn.hybrid.experiment.NamedCorpus;
import org.pairwright.learn.hybrid.experiment.Report;
import org.pairwright.learn.hybrid.experiment.Results;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.modes.Mode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "experiment",
        description = "Trains, tunes and tests a grid of strategies and corpus sizes. Run it again to resume.")
final class HybridExperimentCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Mixin
    private PairOptions pairOptions = new PairOptions();

    @Mixin
    private CorpusOptions corpusOptions = new CorpusOptions();

    @Mixin
    private HybridOptions hybridOptions = new HybridOptions();

    @Parameters(index = "0", paramLabel = "MODE", description = "The direction, such as spa-eng.")
    private String modeName = "";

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
    private Path folder = Path.of("");

    HybridExperimentCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        require(sizes.stream().allMatch(size -> size >= 0), "--sizes takes numbers of pairs, from 0.");
        require(tuningPairs > 0 && tuningRounds > 0, "--tuning-pairs and --tuning-rounds take numbers above 0.");
        try (Pair pair = pairOptions.open(console)) {
            Results results = new Experiment(
                            pair,
                            design(pair.mode(modeName)),
                            new ExperimentFolder(folder),
                            warning -> console.err().println(warning.format()))
                    .run(HybridOptions.steps(console), grown -> {});
            console.out().print(new Report(results).as(format));
        }
        return 0;
    }

    private Design design(Mode mode) {
        List<NamedCorpus> devSets = sets(devs, mode);
        List<NamedCorpus> testSets = sets(tests, mode);
        require(devSets.size() <= 1 || devSets.size() == testSets.size(), "Give one --dev, or one for each --test.");
        List<Design.Domain> domains = new ArrayList<>();
        for (int i = 0; i < Math.max(1, testSets.size()); i++) {
            NamedCorpus dev = devSets.isEmpty() ? null : devSets.get(i % devSets.size());
            domains.add(testSets.isEmpty() ? Design.Domain.heldOut(dev) : Design.Domain.of(dev, testSets.get(i)));
        }
        return new Design(
                mode.name(),
                NamedCorpus.of(corpusChoice(mode)),
                sizes,
                strategies.isEmpty() ? List.of(Strategy.values()) : strategies,
                domains,
                hybridOptions.extras(List.of()),
                new Design.Effort(tuningPairs, tuningRounds));
    }

    private CorpusChoice corpusChoice(Mode mode) {
        return corpusOptions.choice(corpus, Sides.of(mode.sourceLanguage(), mode.targetLanguage()));
    }

    /** A bilingual file is a set by itself, and other files go two by two. */
    private List<NamedCorpus> sets(List<Path> files, Mode mode) {
        List<NamedCorpus> sets = new ArrayList<>();
        int at = 0;
        while (at < files.size()) {
            int end = CorpusChoice.holdsBothSides(files.get(at)) ? at + 1 : Math.min(files.size(), at + 2);
            sets.add(NamedCorpus.of(HybridOptions.beside(corpusChoice(mode), files.subList(at, end))));
            at = end;
        }
        return sets;
    }

    private void require(boolean met, String usage) {
        if (!met) {
            throw new ParameterException(command.commandLine(), usage);
        }
    }
}
