package org.pairwright.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pairwright.pair.Pair;
import org.pairwright.pair.regression.RegressionTests;
import org.pairwright.pair.regression.StageResult;
import org.pairwright.pair.regression.TestCorpus;
import org.pairwright.pair.regression.TestResult;
import org.pairwright.pair.regression.TestResult.Status;
import org.pairwright.pair.regression.TestRun;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "test",
        description =
                "Runs a pair's regression tests, in apertium-regtest's files. Exits 1 if one fails, or a corpus compares nothing.")
final class TestCommand extends Subcommand {
    @Mixin
    private PairOptions pairOptions = new PairOptions();

    @Option(
            names = {"-c", "--corpus"},
            paramLabel = "REGEX",
            description = "Only the corpora whose names match. Repeatable.")
    private List<Pattern> chosen = new ArrayList<>();

    @Option(names = "--accept", description = "Accept every output as it now is.")
    private boolean acceptsAll;

    @Option(
            names = {"-a", "--accept-new"},
            description = "Accept added and removed lines only.")
    private boolean acceptsNew;

    @Option(
            names = {"-i", "--ignore-add"},
            description = "Taken as apertium-regtest takes it. Added and removed lines fail nothing anyway.")
    @SuppressWarnings("UnusedVariable")
    private boolean ignoresAdded;

    @Option(
            names = {"-t", "--threshold"},
            paramLabel = "PERCENT",
            description = "The share that must pass. Default: AP_REGTEST_MIN, or 100.")
    private @Nullable Integer threshold;

    @Option(
            names = "--run-commands",
            description = "Also run the corpora that are shell commands. Only for a pair that you trust.")
    private boolean runsCommands;

    @Override
    void run() {
        try (Pair pair = pairOptions.openFolderOrCurrent(console)) {
            RegressionTests tests = new RegressionTests(pair, Map.of());
            List<TestRun> runs = new ArrayList<>();
            List<TestCorpus> corpora = corpora(tests, pair);
            int comparedNothing = 0;
            for (TestCorpus corpus : corpora) {
                if (corpus.runsCommand() && !runsCommands) {
                    print(corpus.name() + ": not run without --run-commands, as it is a shell line: "
                            + corpus.command());
                    continue;
                }
                TestRun found = corpus.runsCommand()
                        ? tests.runCommand(corpus, Progress.NONE)
                        : tests.run(corpus, Progress.NONE);
                if (found.compared() == 0 && !acceptsAll) {
                    comparedNothing++;
                    reportNothingCompared(found);
                } else {
                    TestRun run = accepted(found);
                    report(run);
                    runs.add(run);
                }
            }
            conclude(runs, corpora.size() - runs.size() - comparedNothing, comparedNothing);
        }
    }

    private List<TestCorpus> corpora(RegressionTests tests, Pair pair) {
        List<String> all = tests.names();
        if (all.isEmpty()) {
            throw new InputException(
                    SourceLocation.of(pair.folder()),
                    "The pair has no tests in test/tests.json.",
                    "Add a sentence under Tests in the window.");
        }
        List<TestCorpus> corpora = all.stream()
                .filter(corpus -> chosen.isEmpty()
                        || chosen.stream().anyMatch(name -> name.matcher(corpus).find()))
                .map(tests::corpus)
                .toList();
        if (corpora.isEmpty()) {
            throw new InputException("No corpus has such a name.", "There are: " + String.join(", ", all) + ".");
        }
        return corpora;
    }

    private TestRun accepted(TestRun run) {
        if (!acceptsAll && !acceptsNew) {
            return run;
        }
        int count = (acceptsAll ? run.with(Status.NEW, Status.FAILED) : run.with(Status.NEW)).size();
        print(run.corpus().name() + ": accepted " + count + ", removed " + run.removed());
        return run.accept(acceptsAll ? run.results() : run.with(Status.NEW)).forgetRemoved();
    }

    /** A first run is stored, as apertium-regtest stores it. */
    private void reportNothingCompared(TestRun run) {
        run.warnings().forEach(console::warn);
        boolean stores = run.isFirst() || acceptsNew;
        if (stores) {
            run.accept(run.results()).forgetRemoved();
        }
        print(run.corpus().name() + ": nothing was compared, as no line has an accepted output"
                + ifAny(run.removed(), "removed") + ". "
                + (stores
                        ? "What the pair gives is now stored as expected; read it before you commit it."
                        : "Read the output files, and accept them with --accept."));
    }

    private void report(TestRun run) {
        run.warnings().forEach(console::warn);
        int passed = run.with(Status.PASSED, Status.IDEAL).size();
        List<TestResult> failed = run.with(Status.FAILED);
        print(run.corpus().name() + ": " + passed + "/" + (passed + failed.size()) + " pass"
                + ifAny(run.with(Status.IDEAL).size(), "ideal")
                + ifAny(run.with(Status.NEW).size(), "added and not yet accepted")
                + ifAny(run.removed(), "removed"));
        for (TestResult test : failed) {
            print("  FAILED line " + (test.input().line() + 1) + ": "
                    + oneLine(test.input().text()));
            StageResult first = test.firstDifference().orElseThrow();
            show("first differs at ", first);
            if (!first.equals(test.outcome()) && test.outcome().differs()) {
                show("ends at ", test.outcome());
            }
        }
    }

    private void show(String heading, StageResult stage) {
        print("    " + heading + stage.stage());
        print("      expected: "
                + oneLine(Objects.requireNonNullElse(stage.expected(), "(nothing has been accepted at this stage)")));
        stage.ideals().forEach(ideal -> print("      ideal:    " + oneLine(ideal)));
        print("      got:      " + oneLine(stage.output()));
    }

    private void conclude(List<TestRun> runs, int skipped, int comparedNothing) {
        int passed = runs.stream()
                .mapToInt(run -> run.with(Status.PASSED, Status.IDEAL).size())
                .sum();
        int total = passed
                + runs.stream().mapToInt(run -> run.with(Status.FAILED).size()).sum();
        print(passed + " of " + total + " tests pass" + ifAny(skipped, "of the corpora not run")
                + ifAny(comparedNothing, "of the corpora compared nothing") + ".");
        failIf(runs.isEmpty() || comparedNothing > 0 || 100L * passed < (long) leastPercent() * total);
    }

    private int leastPercent() {
        String inEnvironment = console.environment().getOrDefault("AP_REGTEST_MIN", "");
        return Objects.requireNonNullElse(
                threshold, inEnvironment.matches("\\d{1,9}") ? Integer.parseInt(inEnvironment) : 100);
    }

    private static String ifAny(int count, String what) {
        return count == 0 ? "" : ", " + count + " " + what;
    }

    private static String oneLine(String text) {
        return text.replace("\n", "\\n");
    }
}
