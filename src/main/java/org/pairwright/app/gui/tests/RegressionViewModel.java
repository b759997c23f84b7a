package org.pairwright.app.gui.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.regression.RegressionTests;
import org.pairwright.pair.regression.TestCorpus;
import org.pairwright.pair.regression.TestResult;
import org.pairwright.pair.regression.TestResult.Status;
import org.pairwright.pair.regression.TestRun;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** Runs the pair's regression tests on the text in the editor, and records the user's verdicts. */
final class RegressionViewModel {
    /** A test with the run that it is part of. */
    record TestRow(TestRun run, TestResult test) {
        List<String> key() {
            return List.of(run.corpus().name(), test.input().id());
        }
    }

    /**
     * All the corpora.
     *
     * @param commands those that wait for the user's leave
     * @param problems of those that could not be run
     */
    record TestReport(List<TestRun> runs, List<TestCorpus> commands, List<Diagnostic> problems) {
        static final TestReport NONE = new TestReport(List.of(), List.of(), List.of());

        /** Those that need attention first. */
        List<TestRow> rows() {
            return runs.stream()
                    .flatMap(run -> run.results().stream().map(test -> new TestRow(run, test)))
                    .sorted(Comparator.comparing(row -> row.test().status() == Status.IDEAL
                            ? Status.PASSED
                            : row.test().status()))
                    .toList();
        }

        List<Diagnostic> diagnostics() {
            return Stream.concat(problems.stream(), runs.stream().flatMap(run -> run.warnings().stream()))
                    .toList();
        }

        boolean canAcceptAny() {
            return rows().stream().anyMatch(row -> TestDetails.canAccept(row.test()));
        }

        int count(Status... statuses) {
            return runs.stream().mapToInt(run -> run.with(statuses).size()).sum();
        }

        TestReport with(TestRun changed) {
            Map<String, TestRun> byName = new LinkedHashMap<>();
            Stream.concat(runs.stream(), Stream.of(changed))
                    .forEach(run -> byName.put(run.corpus().name(), run));
            return new TestReport(
                    List.copyOf(byName.values()),
                    commands.stream()
                            .filter(corpus -> !byName.containsKey(corpus.name()))
                            .toList(),
                    problems);
        }
    }

    private final Session session;
    final TestJob<TestReport> findings;

    /** The saved tests' sentences, to show until they are run. */
    final ObservableList<String> saved = FXCollections.observableArrayList();

    RegressionViewModel(Session session, ObservableValue<Boolean> inSight) {
        this.session = session;
        findings = new TestJob<>(session);
        findings.keepUpToDate(inSight, this::run);
        Job listing = session.newJob();
        Runnable list = () -> {
            listing.cancel();
            saved.clear();
            // What is wrong with the files is told when they are run.
            session.editablePair()
                    .filter(pair -> inSight.getValue())
                    .ifPresent(pair -> listing.submit(
                            () -> new RegressionTests(pair, Map.of()).sentences(), saved::setAll, unreadable -> {}));
        };
        inSight.subscribe(shown -> list.run());
        session.pairProperty().subscribe((was, now) -> list.run());
    }

    void run() {
        findings.find(RegressionViewModel::runAll);
    }

    void runCommand(TestCorpus corpus) {
        change((mode, progress) -> testsOf(mode).runCommand(corpus, progress));
    }

    void addCurrentSentence() {
        String sentence = session.sentenceProperty().get();
        findings.find((mode, progress) -> {
            testsOf(mode).add(mode.name(), sentence, progress);
            return runAll(mode, progress);
        });
    }

    void accept(TestRow row) {
        change((mode, progress) -> row.run().accept(List.of(row.test())));
    }

    void acceptAll() {
        TestReport report = findings.found.get().orElseThrow();
        findings.change((mode, progress) -> {
            List<TestRun> accepted = report.runs().stream()
                    .map(run -> run.accept(run.results()).forgetRemoved())
                    .toList();
            return new TestReport(accepted, report.commands(), report.problems());
        });
    }

    void forgetRemoved(TestRun run) {
        change((mode, progress) -> run.forgetRemoved());
    }

    void addIdeal(TestRow row, String text) {
        setIdeals(row, Stream.concat(row.test().outcome().ideals().stream(), Stream.of(text)));
    }

    void removeIdeal(TestRow row, String text) {
        setIdeals(row, row.test().outcome().ideals().stream().filter(ideal -> !ideal.equals(text)));
    }

    private void setIdeals(TestRow row, Stream<String> ideals) {
        List<String> texts = ideals.toList();
        change((mode, progress) -> row.run().setIdeals(row.test(), texts));
    }

    private void change(BiFunction<Snapshot, Progress, TestRun> work) {
        TestReport report = findings.found.get().orElse(TestReport.NONE);
        findings.change((mode, progress) -> report.with(work.apply(mode, progress)));
    }

    /** One corpus that cannot be run keeps no other from running. */
    private static TestReport runAll(Snapshot mode, Progress progress) {
        RegressionTests tests = testsOf(mode);
        List<TestRun> runs = new ArrayList<>();
        List<TestCorpus> commands = new ArrayList<>();
        List<Diagnostic> problems = new ArrayList<>();
        for (String name : tests.names()) {
            try {
                TestCorpus corpus = tests.corpus(name);
                if (corpus.runsCommand()) {
                    commands.add(corpus);
                } else {
                    runs.add(tests.run(corpus, progress));
                }
            } catch (InputException e) {
                problems.addAll(e.diagnostics());
            }
        }
        return new TestReport(runs, commands, problems.stream().distinct().toList());
    }

    private static RegressionTests testsOf(Snapshot mode) {
        return new RegressionTests(mode.pair(), mode.drafts());
    }
}
