package org.pairwright.benchmark;

import static org.pairwright.benchmark.ScriptedWindow.act;
import static org.pairwright.benchmark.ScriptedWindow.onUi;
import static org.pairwright.benchmark.ScriptedWindow.typed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import org.pairwright.app.gui.pipeline.PipelineViewModel;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.StageRule;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/**
 * Types in the real window, and times each key until its trace has been styled and laid out. Its arguments are a
 * writable pair folder, a mode, a text, and a grammar if that is where to type. Painting, which has a thread of its own, is not counted.
 */
public final class KeysBenchmark {
    private static final int WARM_UP = Integer.getInteger("keys", 300);
    private static final int MEASURED = WARM_UP;

    /** A quick typist's. */
    private static final long PAUSE_MILLIS = 80;

    private final ScriptedWindow window;

    private final PipelineViewModel model;
    private Runnable afterLayout = () -> {};

    private KeysBenchmark(ScriptedWindow window) {
        this.window = window;

        model = window.model;
        window.stage.getScene().addPostLayoutPulseListener(() -> afterLayout.run());
    }

    public static void main(String[] arguments) throws Exception {
        List<String> sentences = Files.readAllLines(Path.of(arguments[2]));
        ScriptedWindow.run(window -> {
            KeysBenchmark benchmark = onUi(() -> new KeysBenchmark(window));
            window.open(Path.of(arguments[0]), arguments[1]);
            System.out.println("key to updated trace in the window, " + arguments[1]);
            if (arguments.length > 3) {
                report("typing in the grammar", benchmark.typeInGrammar(Path.of(arguments[3]), sentences.get(1)));
                return;
            }
            report("typing a sentence", benchmark.typeSentences(sentences));
            if (benchmark.writesChunks()) {
                report("typing in the t1x", benchmark.typeInRules(sentences.get(1)));
            }
        });
    }

    private double[] typeSentences(List<String> sentences) throws Exception {
        TextArea box = window.sentenceBox();
        DoubleStream.Builder times = DoubleStream.builder();
        int typed = 0;
        for (int line = 0; typed < WARM_UP + MEASURED; line++) {
            act(box::clear);
            for (char letter : sentences.get(line).strip().toCharArray()) {
                times.add(press(box, letter));
                typed++;
            }
        }
        return times.build().toArray();
    }

    /** Types into the name of a chunk that the sentence gets, so that every key changes what the trace shows. */
    private double[] typeInRules(String sentence) throws Exception {
        window.trace(sentence);
        SourceLocation name = onUi(this::chunkName);
        Node editor = window.editorAt(name);
        double[] times = new double[WARM_UP + MEASURED];
        for (int i = 0; i < times.length; i++) {
            String before = onUi(() -> transfer().streamText());
            times[i] = press(editor, (char) ('a' + i % 26));
            if (before.equals(onUi(() -> transfer().streamText()))) {
                throw new IllegalStateException("Typing at " + name.format() + " changed nothing.");
            }
        }
        return times;
    }

    /** Types into a lemma of a rule in the middle of the file, so that every key gives a new grammar. */
    private double[] typeInGrammar(Path grammar, String sentence) throws Exception {
        window.trace(sentence);
        List<String> lines = TextFile.read(grammar).text().lines().toList();
        int line = IntStream.range(lines.size() / 2, lines.size())
                .filter(i -> lines.get(i).matches("\\s*(SELECT|REMOVE)[^#]*\\(\"\\w.*"))
                .findFirst()
                .orElseThrow();
        Node editor = window.editorAt(
                new SourceLocation(grammar, line + 1, lines.get(line).indexOf("(\"") + 3));
        double[] times = new double[WARM_UP + MEASURED];
        for (int i = 0; i < times.length; i++) {
            times[i] = press(editor, (char) ('a' + i % 26));
        }
        return times;
    }

    private boolean writesChunks() throws Exception {
        return onUi(() -> transfer().words().stream().anyMatch(LexicalUnit::isChunk));
    }

    /** The main one; a pair may have a small transfer stage before it. */
    private StageTrace transfer() {
        return model.currentTrace().orElseThrow().stages().stream()
                .filter(each -> each.role() == StageRole.TRANSFER)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** The place inside the quotes of the first chunk name that a rule wrote. */
    private SourceLocation chunkName() {
        Trace trace = model.currentTrace().orElseThrow();
        List<StageRule> rules = StageRule.in(trace, trace.stages().indexOf(transfer()));
        SourceLocation out = trace.ruleUses(transfer()).stream()
                .filter(RuleUse::applied)
                .flatMap(use -> rules.get(use.rule().number() - 1).steps(use).stream())
                .filter(step -> step.kind() == RuleStep.Kind.OUTPUT)
                .findFirst()
                .orElseThrow()
                .at();
        List<String> lines = TextFile.read(out.file()).text().lines().toList();
        String opening = " name=\"";
        int line = IntStream.range(out.line() - 1, lines.size())
                .filter(i -> lines.get(i).contains(opening))
                .findFirst()
                .orElseThrow();
        return new SourceLocation(out.file(), line + 1, lines.get(line).indexOf(opening) + opening.length() + 1);
    }

    /** Gives milliseconds. */
    private double press(Node target, char letter) throws Exception {
        Thread.sleep(PAUSE_MILLIS);
        Trace before = onUi(() -> model.currentTrace().orElse(null));
        CompletableFuture<Long> shown = new CompletableFuture<>();
        long start = System.nanoTime();
        Platform.runLater(() -> {
            afterLayout = () -> {
                if (model.currentTrace().filter(now -> !now.equals(before)).isPresent()) {
                    shown.complete(System.nanoTime());
                }
            };
            target.fireEvent(typed(letter));
        });
        return (shown.get(1, TimeUnit.MINUTES) - start) / 1e6;
    }

    private static void report(String what, double[] times) {
        double[] sorted =
                Arrays.stream(times).skip(WARM_UP).limit(MEASURED).sorted().toArray();
        System.out.printf(
                "  %s, %d keys after %d to warm up: median %.0f ms, 95th percentile %.0f ms, slowest %.0f ms%n",
                what, MEASURED, WARM_UP, sorted[MEASURED / 2], sorted[MEASURED * 95 / 100], sorted[MEASURED - 1]);
    }
}
