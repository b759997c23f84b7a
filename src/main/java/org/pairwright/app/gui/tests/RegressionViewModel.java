package org.pairwright.app.gui.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.pairwright.app.gui.session.Session;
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
    record Row(TestRun run, TestResult test) {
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
    record Report(List<TestRun> runs, List<TestCorpus> commands, List<Diagnostic> problems) {
        static final Report NONE = new Report(List.of(), List.of(), List.of());

        /** Those that need attention first. */
        List<Row> rows() {
            return runs.stream()
                    .flatMap(run -> run.results().stream().map(test -> new Row(run, test)))
                    .sorted(Comparator.comparing(row -> row.test().status() == Status.IDEAL
                            ? Status.PASSED
                            : row.test().status()))
                    .toList();
        }

        List<Diagnostic> diagnostics() {
            return Stream.concat(problems.stream(), runs.stream().flatMap(run -> run.warnings().stream()))
                    .toList();
        }

        int count(Status... statuses) {
            return runs.stream().mapToInt(run -> run.with(statuses).size()).sum();
        }

        Report with(TestRun changed) {
            Map<String, TestRun> byName = new LinkedHashMap<>();
            Stream.concat(runs.stream(), Stream.of(changed))
                    .forEach(run -> byName.put(run.corpus().name(), run));
            return new Report(
                    List.copyOf(byName.values()),
                    commands.stream()
                            .filter(corpus -> !byName.containsKey(corpus.name()))
                            .toList(),
                    problems);
        }
    }

    private final Session session;
    private final Findings<Report> findings;

    RegressionViewModel(Session session, ObservableValue<Boolean> inSight) {
        this.session = session;
        findings = new Findings<>(session);
        findings.keepUpToDate(inSight, this::run);
    }

    Findings<Report> findings() {
        return findings;
    }

    void run() {
        findings.find(RegressionViewModel::runAll);
    }

    void runCommand(TestCorpus corpus) {
        change((subject, progress) -> testsOf(subject).runCommand(corpus, progress));
    }

    void addCurrentSentence() {
        String sentence = session.sentenceProperty().get();
        findings.find((subject, progress) -> {
            testsOf(subject).add(subject.mode(), sentence, progress);
            return runAll(subject, progress);
        });
    }

    void accept(Row row) {
        change((subject, progress) -> row.run().accept(List.of(row.test())));
    }

    void acceptAll() {
        findings.foundProperty()
                .get()
                .ifPresent(report -> findings.change((subject, progress) -> new Report(
                        report.runs().stream()
                                .map(run -> run.accept(run.results()).forgetRemoved())
                                .toList(),
                        report.commands(),
                        report.problems())));
    }

    void forgetRemoved(TestRun run) {
        change((subject, progress) -> run.forgetRemoved());
    }

    void addIdeal(Row row, String text) {
        setIdeals(row, Stream.concat(row.test().outcome().ideals().stream(), Stream.of(text)));
    }

    void removeIdeal(Row row, String text) {
        setIdeals(row, row.test().outcome().ideals().stream().filter(ideal -> !ideal.equals(text)));
    }

    private void setIdeals(Row row, Stream<String> ideals) {
        List<String> texts = ideals.toList();
        change((subject, progress) -> row.run().setIdeals(row.test(), texts));
    }

    private void change(BiFunction<Findings.Subject, Progress, TestRun> work) {
        findings.foundProperty()
                .get()
                .ifPresent(
                        report -> findings.change((subject, progress) -> report.with(work.apply(subject, progress))));
    }

    /** One corpus that cannot be run keeps no other from running. */
    private static Report runAll(Findings.Subject subject, Progress progress) {
        RegressionTests tests = testsOf(subject);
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
        return new Report(runs, commands, problems.stream().distinct().toList());
    }

    private static RegressionTests testsOf(Findings.Subject subject) {
        return new RegressionTests(subject.pair(), subject.drafts());
    }
}
