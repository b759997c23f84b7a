package org.pairwright.benchmark;

import static org.pairwright.benchmark.ScriptedWindow.act;
import static org.pairwright.benchmark.ScriptedWindow.onUi;
import static org.pairwright.benchmark.ScriptedWindow.typed;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCombination;
import org.fxmisc.richtext.CodeArea;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/**
 * Edits, traces and switches pairs at a person's pace, and fails if the heap, the threads or the child processes grow.
 * Its arguments are the minutes to run, and then a writable folder, a mode and a text for each pair.
 */
public final class SoakBenchmark {
    private static final long KEY_MILLIS = 200;
    private static final long THOUGHT_MILLIS = Long.getLong("thought", 5_000);
    private static final int SENTENCES_A_VISIT = 2;
    private static final int KEYS_A_SENTENCE = 6;

    /** Caches are bounded but fill slowly, and idle workers live for a minute. */
    private static final double HEAP_SLACK = 1.1;

    private static final int THREAD_SLACK = 4;

    private record Work(Path folder, String mode, List<String> sentences) {}

    private record Sample(double megabytes, int threads, long children) {}

    private final ScriptedWindow window;
    private final Random random = new Random(1);

    private SoakBenchmark(ScriptedWindow window) {
        this.window = window;
    }

    public static void main(String[] arguments) throws Exception {
        List<Work> pairs = new ArrayList<>();
        for (int i = 1; i < arguments.length; i += 3) {
            pairs.add(new Work(Path.of(arguments[i]), arguments[i + 1], Files.readAllLines(Path.of(arguments[i + 2]))));
        }
        List<Sample> samples = new ArrayList<>();
        List<Throwable> failures = new CopyOnWriteArrayList<>();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.getLogger("soak").log(System.Logger.Level.ERROR, "Uncaught on " + thread.getName(), failure);
            failures.add(failure);
        });
        ScriptedWindow.run(window -> new SoakBenchmark(window).soak(Long.parseLong(arguments[0]), pairs, samples));
        System.exit(isFlat(samples) && failures.isEmpty() ? 0 : 1);
    }

    private void soak(long minutes, List<Work> pairs, List<Sample> samples) throws Exception {
        System.out.println("soak: after each round of all pairs, and a full collection");
        long start = System.nanoTime();
        while (samples.size() < 3 || System.nanoTime() - start < TimeUnit.MINUTES.toNanos(minutes)) {
            for (Work pair : pairs) {
                visit(pair);
            }

            Sample now = new Sample(
                    liveMegabytes(),
                    ManagementFactory.getThreadMXBean().getThreadCount(),
                    ProcessHandle.current().descendants().count());
            samples.add(now);
            System.out.printf(
                    "  minute %3d: heap %.0f MB, %d threads, %d child processes%n",
                    TimeUnit.NANOSECONDS.toMinutes(System.nanoTime() - start),
                    now.megabytes(),
                    now.threads(),
                    now.children());
        }
    }

    /** Java skips a collection that is asked for while the renderer is in native code, and may leave dead objects in place. */
    private static double liveMegabytes() throws InterruptedException {
        long least = Long.MAX_VALUE;
        for (long enough = collections() + 4; collections() < enough; Thread.sleep(KEY_MILLIS)) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least / 1e6;
    }

    private static long collections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(collector -> collector.getCollectionCount())
                .sum();
    }

    private void visit(Work pair) throws Exception {
        window.open(pair.folder(), pair.mode());
        for (int i = 0; i < SENTENCES_A_VISIT; i++) {
            String sentence = pair.sentences()
                    .get(random.nextInt(pair.sentences().size()))
                    .strip();
            int typedFrom = Math.max(1, sentence.length() - KEYS_A_SENTENCE);
            window.trace(sentence.substring(0, typedFrom));
            TextArea box = window.sentenceBox();
            act(box::end);
            type(box, sentence.substring(typedFrom));
            Trace trace = window.trace(sentence);
            StageTrace first = trace.stages().get(0);
            act(() -> first.words().stream().findFirst().ifPresent(word -> window.model.pick(first.title(), word)));
            think();
            editARuleOf(trace, i == 0);
        }
        lookAtTheOtherViews();
        List<Diagnostic> reports = onUi(() -> List.copyOf(window.session.reports()));
        if (!reports.isEmpty()) {
            throw new IllegalStateException("The window reported " + reports);
        }
    }

    /** Indents a rule that fired, breaks the file and mends it again. What is not saved is given up with the pair. */
    private void editARuleOf(Trace trace, boolean save) throws Exception {
        Optional<SourceLocation> rule = trace.stages().stream()
                .filter(stage -> stage.role() == StageRole.TRANSFER)
                .flatMap(stage -> trace.ruleUses(stage).stream())
                .map(use -> use.rule().at())
                .filter(Objects::nonNull)
                .findFirst();
        if (rule.isPresent()) {
            CodeArea editor = window.editorAt(rule.get());
            type(editor, " &");
            think();
            act(editor::deletePreviousChar);
            think();
            if (save) {
                press("Shortcut+S");
            }
        }
    }

    private void lookAtTheOtherViews() throws Exception {
        for (int view : List.of(2, 3, 4, 1)) {
            press("Shortcut+" + view);
            think();
        }
    }

    private void press(String shortcut) throws Exception {
        act(() -> window.stage
                .getScene()
                .getAccelerators()
                .getOrDefault(KeyCombination.valueOf(shortcut), () -> {})
                .run());
    }

    private static void type(Node target, String text) throws Exception {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            act(() -> target.fireEvent(typed(letter)));
            Thread.sleep(KEY_MILLIS);
        }
    }

    private static void think() throws InterruptedException {
        Thread.sleep(THOUGHT_MILLIS);
    }

    private static boolean isFlat(List<Sample> samples) {
        List<Sample> early = samples.subList(0, samples.size() / 3);
        List<Sample> late = samples.subList(samples.size() - early.size(), samples.size());
        double[] heap = {median(early, Sample::megabytes), median(late, Sample::megabytes)};
        double[] threads = {median(early, Sample::threads), median(late, Sample::threads)};
        double[] children = {median(early, Sample::children), median(late, Sample::children)};
        boolean flat = heap[1] <= heap[0] * HEAP_SLACK
                && threads[1] <= threads[0] + THREAD_SLACK
                && children[1] <= children[0];
        System.out.printf(
                "  medians of the first and last third: heap %.0f and %.0f MB, threads %.0f and %.0f, child processes %.0f and %.0f: %s%n",
                heap[0], heap[1], threads[0], threads[1], children[0], children[1], flat ? "flat" : "growing");
        return flat;
    }

    private static double median(List<Sample> samples, ToDoubleFunction<Sample> measure) {
        return samples.stream().mapToDouble(measure).sorted().toArray()[samples.size() / 2];
    }
}
