package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.selection.ComparisonTable;
import org.pairwright.learn.selection.Method;
import org.pairwright.learn.selection.MethodComparison;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "evaluate", description = "Compares ways of choosing translations by error, BLEU and WER.")
final class SelectionEvaluateCommand extends Subcommand {
    @Mixin
    private CorpusOptions options = new CorpusOptions();

    @Mixin
    private BestCoverageOption coverage = new BestCoverageOption();

    @Parameters(index = "1..*", paramLabel = "CORPUS", description = "To train on. " + CorpusOptions.DESCRIPTION)
    private List<Path> corpus = new ArrayList<>();

    @Option(names = "--test", arity = "1..2", paramLabel = "CORPUS", description = "The parallel test set.")
    private List<Path> test = new ArrayList<>();

    @Option(
            names = "--choices",
            arity = "2",
            paramLabel = "AMBIGUOUS CHOSEN",
            hideParamSyntax = true,
            description =
                    "Reference choices, as sentences after bilingual look-up. Default: aligned from the test set.")
    private List<Path> choices = new ArrayList<>();

    @Option(
            names = "--save-choices",
            arity = "2",
            paramLabel = "AMBIGUOUS CHOSEN",
            hideParamSyntax = true,
            description = "Write the reference choices.")
    @OutputFile
    private List<Path> savedChoices = new ArrayList<>();

    @Option(
            names = "--methods",
            split = ",",
            paramLabel = "METHOD",
            description = "Of freq, ling, alig, tlm, all, filt1, filt2, mono and maxent. Default: all that can run.")
    private List<Method> methods = new ArrayList<>();

    @Option(
            names = "--rules",
            paramLabel = "FILE",
            description = "Also score these rules, compiled or not. Repeatable.")
    private List<Path> rules = new ArrayList<>();

    @Option(names = "--lm", paramLabel = "MODEL", description = "For tlm and mono. Default: trained on the corpus.")
    private @Nullable Path model;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    void run() {
        Usage.require(
                (!test.isEmpty() || !choices.isEmpty())
                        && test.size() <= 2
                        && choices.size() <= 2
                        && savedChoices.size() <= 2,
                "Name one test set, with --test, --choices or both.");
        Usage.require(corpus.size() <= 2, "CORPUS is one file or two.");
        boolean bestCoverage = coverage.addTo(RunOptions.DEFAULT).bestCoverage();
        try (Pair pair = options.open(console)) {
            // Further references count in the scores, and not in training.
            ParallelCorpus text = read(options.withReferences(test, pair), pair);
            MethodComparison comparison = new MethodComparison(
                    options.load(pair, RunOptions.DEFAULT.withoutMarks(), console),
                    read(options.beside(corpus, pair), pair),
                    new MethodComparison.Test(
                            text, choices.stream().map(options.encoding()::read).toList()),
                    bestCoverage,
                    new ConsoleProgress(console),
                    console::warn);
            Optional<LanguageModel> target = Optional.ofNullable(model).map(comparison::readModel);
            methods().forEach(method -> comparison.add(method, target));
            rules.forEach(comparison::add);
            ComparisonTable table = comparison.table();
            if (!savedChoices.isEmpty()) {
                comparison.saveChoices(savedChoices.get(0), savedChoices.get(1));
            }
            console.out().print(json ? SelectionReport.json(table) : SelectionReport.text(table, bestCoverage));
        }
    }

    private List<Method> methods() {
        if (!methods.isEmpty()) {
            return methods;
        }
        if (corpus.isEmpty()) {
            return model == null ? List.of(Method.LING) : List.of(Method.LING, Method.TLM);
        }
        return List.of(Method.values());
    }

    private ParallelCorpus read(CorpusChoice choice, Pair pair) {
        return choice.files().isEmpty() ? ParallelCorpus.of(List.of()) : options.read(choice, pair, console);
    }
}
