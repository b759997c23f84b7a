package org.pairwright.pair.regression;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.pairwright.pair.FileBatch;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** One run of a corpus, judged against its files. It is immutable: changing the files gives the run judged anew. */
public final class TestRun {
    private final TestCorpus corpus;
    private final List<TestInput> inputs;
    /** By stage, in the pipeline's order, and then by id. */
    private final Map<String, Map<String, String>> outputs;

    private final List<Diagnostic> warnings = new ArrayList<>();
    private final List<TestResult> results;
    private final Set<String> removed;

    /** One stage's texts by id. */
    private record StageFiles(
            String stage,
            boolean relevant,
            Map<String, String> output,
            Map<String, String> expected,
            Map<String, List<String>> ideals) {
        StageResult result(String id) {
            return new StageResult(
                    stage, relevant, output.getOrDefault(id, ""), expected.get(id), ideals.getOrDefault(id, List.of()));
        }
    }

    TestRun(TestCorpus corpus, List<TestInput> inputs, Map<String, Map<String, String>> outputs) {
        this.corpus = corpus;
        this.inputs = inputs;
        this.outputs = outputs;
        Set<String> relevant = relevantStages();
        List<StageFiles> stages = outputs.entrySet().stream()
                .map(stage -> files(stage.getKey(), relevant.contains(stage.getKey()), stage.getValue()))
                .toList();
        Set<String> known = stages.stream()
                .flatMap(stage -> stage.expected().keySet().stream())
                .collect(Collectors.toSet());
        results = inputs.stream()
                .map(input -> new TestResult(
                        input,
                        !known.contains(input.id()),
                        stages.stream().map(stage -> stage.result(input.id())).toList()))
                .toList();
        removed = new HashSet<>(known);
        inputs.forEach(input -> removed.remove(input.id()));
    }

    public TestCorpus corpus() {
        return corpus;
    }

    /** In the order of the input. */
    public List<TestResult> results() {
        return results;
    }

    public List<TestResult> with(TestResult.Status... statuses) {
        return results.stream()
                .filter(result -> List.of(statuses).contains(result.status()))
                .toList();
    }

    /** How many tests were held against an accepted output. A run with none has shown nothing. */
    public int compared() {
        return results.size() - with(TestResult.Status.NEW).size();
    }

    /** Whether no stage has an expected file, as before the corpus's first run. */
    public boolean isFirst() {
        return outputs.keySet().stream().map(corpus::expectedFile).noneMatch(Files::exists);
    }

    /** How many tests have an accepted output, but are no longer in the input. */
    public int removed() {
        return removed.size();
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** Makes these tests' outputs the expected ones, at every stage. */
    public TestRun accept(Collection<TestResult> tests) {
        return changeExpected((output, expected) -> tests.forEach(test ->
                expected.put(test.input().id(), output.getOrDefault(test.input().id(), ""))));
    }

    /** Drops what was expected of the tests that are no longer in the input. */
    public TestRun forgetRemoved() {
        return changeExpected((output, expected) -> expected.keySet().removeAll(removed));
    }

    /** Replaces the ideal texts of a test's outcome. With none, the test has no ideal. */
    public TestRun setIdeals(TestResult test, List<String> texts) {
        String stage = test.outcome().stage();
        Path file = corpus.goldFile(stage);
        Map<String, String> asWritten = isWrittenSorted(stage) ? Map.of() : Objects.requireNonNull(outputs.get(stage));
        Map<String, List<String>> ideals = Blocks.readIdeals(file, warning -> {});
        ideals.put(
                test.input().id(),
                texts.stream()
                        .map(Blocks::trimmed)
                        .filter(text -> !text.isEmpty())
                        .map(text -> text.equals(test.outcome().output())
                                ? asWritten.getOrDefault(test.input().id(), text)
                                : text)
                        .toList());
        ideals.values().removeIf(List::isEmpty);
        Blocks.writeIdeals(file, ideals);
        return new TestRun(corpus, inputs, outputs);
    }

    private TestRun changeExpected(BiConsumer<Map<String, String>, Map<String, String>> change) {
        FileBatch batch = new FileBatch(corpus.layout().pairFolder());
        outputs.forEach((stage, output) -> {
            Map<String, String> before = Blocks.read(corpus.expectedFile(stage));
            Map<String, String> after = new HashMap<>(before);
            change.accept(isWrittenSorted(stage) ? comparable(stage, output) : output, after);
            if (!after.equals(before)) {
                batch.putOwn(corpus.expectedFile(stage), Blocks.format(after));
            }
        });
        batch.save();
        return new TestRun(corpus, inputs, outputs);
    }

    private StageFiles files(String stage, boolean relevant, Map<String, String> output) {
        Map<String, List<String>> ideals = Blocks.readIdeals(corpus.goldFile(stage), warnings::add);
        if (corpus.sorted().test(stage)) {
            ideals.replaceAll((id, texts) ->
                    texts.stream().map(SortedReadings::of).distinct().toList());
        }
        return new StageFiles(
                stage,
                relevant,
                comparable(stage, output),
                comparable(stage, Blocks.read(corpus.expectedFile(stage))),
                ideals);
    }

    private boolean isWrittenSorted(String stage) {
        return corpus.sorted().test(stage) && !SortedReadings.areUnknownToInstalledRegtest();
    }

    private Map<String, String> comparable(String stage, Map<String, String> texts) {
        Map<String, String> comparable = new HashMap<>(texts);
        if (corpus.sorted().test(stage)) {
            comparable.replaceAll((id, text) -> SortedReadings.of(text));
        }
        return comparable;
    }

    private Set<String> relevantStages() {
        List<String> stages = List.copyOf(outputs.keySet());
        String last = stages.get(stages.size() - 1);
        Set<String> relevant = new HashSet<>();
        for (String stage : corpus.relevant()) {
            if (!stages.contains(stage)) {
                warnings.add(Diagnostic.warning(
                        SourceLocation.of(corpus.layout().index()),
                        "\"" + corpus.name() + "\" does not run a stage \"" + stage + "\", so " + last
                                + " counts in its place.",
                        "Its stages are " + String.join(", ", stages) + "."));
            }
            relevant.add(stages.contains(stage) ? stage : last);
        }
        return relevant.isEmpty() ? Set.of(last) : relevant;
    }
}
