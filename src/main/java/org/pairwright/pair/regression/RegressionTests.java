package org.pairwright.pair.regression;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.pair.Pair;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** The tests of a pair folder. Each call reads the files afresh, as another program may have changed them. */
public final class RegressionTests {
    private final Pair pair;
    private final Map<Path, String> drafts;

    /** The drafts are unsaved texts that stand in for the pair's sources. */
    public RegressionTests(Pair pair, Map<Path, String> drafts) {
        if (pair.isInstalled()) {
            throw new InputException(
                    "An installed pair has no regression tests.", "Make an editable copy of it first.");
        }
        this.pair = pair;
        this.drafts = Map.copyOf(drafts);
    }

    /** The corpora's names. None for a pair without {@code test/tests.json}. */
    public List<String> names() {
        return new TestIndex(pair.folder()).names();
    }

    /** An entry is read when it is asked for, so that an unfinished one stops no other. */
    public TestCorpus corpus(String name) {
        return new TestIndex(pair.folder()).corpus(name);
    }

    /** The sentences of the corpora that can be read. Nothing is run. */
    public List<String> sentences() {
        return new TestIndex(pair.folder())
                .usable().stream()
                        .filter(corpus -> corpus.input() != null && Files.isRegularFile(corpus.input()))
                        .flatMap(corpus ->
                                TestInput.parse(SavedText.read(Objects.requireNonNull(corpus.input()))
                                                .text())
                                        .stream())
                        .map(TestInput::text)
                        .toList();
    }

    /** The index, the inputs, and what has been accepted or marked as ideal. */
    public List<Path> files() {
        TestLayout layout = TestLayout.flatIn(pair.folder());
        return Stream.of(
                        Stream.of(layout.index()),
                        new TestIndex(pair.folder())
                                .usable().stream().map(TestCorpus::input).filter(Objects::nonNull),
                        layout.acceptedFiles().stream())
                .flatMap(files -> files)
                .toList();
    }

    /** Runs a corpus that has a mode, and writes each stage's output file. */
    public TestRun run(TestCorpus corpus, Progress progress) {
        List<TestStages.Named> stages = TestStages.of(pair, corpus.mode(), drafts);
        List<String> names = stages.stream().map(TestStages.Named::name).toList();
        int first = corpus.firstStage().isEmpty() ? 0 : names.indexOf(corpus.firstStage());
        if (first < 0) {
            throw new InputException(
                    SourceLocation.of(corpus.layout().index()),
                    "The start-step of \"" + corpus.name() + "\" is not a stage of " + corpus.mode() + ".",
                    "Its stages are " + String.join(", ", names) + ".");
        }
        return run(corpus, stages.subList(first, stages.size()), progress);
    }

    /** Gives a corpus's command to the shell. Call it only when the user has asked for that. */
    public TestRun runCommand(TestCorpus corpus, Progress progress) {
        return run(corpus, List.of(ShellStage.of(corpus, pair.folder())), progress);
    }

    /**
     * Adds plain text to the mode's first corpus of whole sentences, which is made if there is none. What the pair now
     * makes of it is accepted, unless it was a test already.
     */
    public TestRun add(String mode, String sentence, Progress progress) {
        String line = TestInput.lineFor(sentence);
        String id = TestInput.parse(line).get(0).id();
        // A mode that does not load should leave the files as they are.
        TestStages.of(pair, mode, drafts);
        TestCorpus corpus = corpusOf(mode).orElseGet(() -> newCorpus(mode));
        Path input = corpus.layout().inPair(Objects.requireNonNull(corpus.input()));
        TextFile file = Files.exists(input) ? TextFile.read(input) : TextFile.of(input, "");
        if (TestInput.parse(file.text()).stream().noneMatch(test -> test.id().equals(id))) {
            file.withText(file.text() + (file.text().isEmpty() || file.text().endsWith("\n") ? "" : "\n") + line + "\n")
                    .save();
        }
        TestRun run = run(corpus, progress);
        return run.accept(run.with(TestResult.Status.NEW).stream()
                .filter(test -> test.input().id().equals(id))
                .toList());
    }

    private Optional<TestCorpus> corpusOf(String mode) {
        return new TestIndex(pair.folder())
                .usable().stream()
                        .filter(corpus -> corpus.mode().equals(mode)
                                && corpus.firstStage().isEmpty())
                        .findFirst();
    }

    private TestCorpus newCorpus(String mode) {
        new TestIndex(pair.folder()).add(mode);
        return corpusOf(mode).orElseThrow();
    }

    /** The output files are only for reading afterwards, so a read-only pair does without them. */
    private static boolean canWrite(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        return folder == null
                || (Files.exists(folder)
                        ? Files.isWritable(folder) && (Files.isWritable(file) || !Files.exists(file))
                        : canWrite(folder));
    }

    private static TestRun run(TestCorpus corpus, List<TestStages.Named> stages, Progress progress) {
        List<TestInput> tests = corpus.tests();
        String stream = tests.stream().map(TestInput::marked).collect(Collectors.joining());
        Map<String, Map<String, String>> outputs = new LinkedHashMap<>();
        for (TestStages.Named stage : stages) {
            progress.check("Testing " + corpus.name(), outputs.size(), stages.size());
            stream = stage.run().apply(stream);
            Path output = corpus.outputFile(stage.name());
            if (canWrite(output)) {
                AtomicFiles.write(output, stream);
            }
            outputs.put(stage.name(), Blocks.parse(stream));
        }
        return new TestRun(corpus, tests, outputs);
    }
}
