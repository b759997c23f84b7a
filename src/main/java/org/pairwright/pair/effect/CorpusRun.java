package org.pairwright.pair.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pairwright.engine.format.TextInput;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.Step;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.Stage;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.Progress;

/**
 * A corpus as a pipeline translates it, each line alone. It remembers what passed between the stages, so that a changed
 * pipeline runs only its changed stages, and those whose input then changes. It is immutable.
 */
public final class CorpusRun {
    /** Tapes take up to about 100 bytes for each character of the source, and may fill a tenth of the heap. */
    private static final long CHARACTERS_TAPED = Runtime.getRuntime().maxMemory() / 1000;

    /** The tapes are each stage's input and then the last one's output; a sentence that there is no room for has none. */
    private record Line(List<Tape> tapes, String translation) {}

    private final Pipeline pipeline;
    private final List<String> sources;
    private final List<Line> lines;

    private CorpusRun(Pipeline pipeline, List<String> sources, List<Line> lines) {
        this.pipeline = pipeline;
        this.sources = sources;
        this.lines = lines;
    }

    public static CorpusRun of(Pipeline pipeline, List<String> sources, Progress progress) {
        return of(pipeline, sources, CHARACTERS_TAPED, progress);
    }

    static CorpusRun of(Pipeline pipeline, List<String> sources, long charactersTaped, Progress progress) {
        int taped = countThatFits(sources, charactersTaped);
        return run(
                pipeline,
                sources,
                progress,
                i -> i < taped ? line(pipeline, tapes(pipeline, sources.get(i))) : untaped(pipeline, sources.get(i)));
    }

    /** The same corpus through another pipeline. A stage counts as unchanged when it is the very same object. */
    public CorpusRun again(Pipeline changed, Progress progress) {
        if (changed.equals(pipeline)) {
            return this;
        }
        if (changed.steps().size() != pipeline.steps().size()
                || !changed.preferences().equals(pipeline.preferences())) {
            return of(changed, sources, progress);
        }
        return run(
                changed,
                sources,
                progress,
                i -> lines.get(i).tapes().isEmpty() ? untaped(changed, sources.get(i)) : again(changed, lines.get(i)));
    }

    public List<String> translations() {
        return lines.stream().map(Line::translation).toList();
    }

    Pipeline pipeline() {
        return pipeline;
    }

    List<String> sources() {
        return sources;
    }

    /** Each stage's input for the sentence. */
    List<Tape> inputs(int sentence) {
        List<Tape> tapes = lines.get(sentence).tapes();
        return tapes.isEmpty() ? tapes(pipeline, sources.get(sentence)) : tapes;
    }

    private Line again(Pipeline changed, Line before) {
        List<Tape> tapes = new ArrayList<>(before.tapes());
        boolean differs = false;
        for (int i = 0; i < changed.steps().size(); i++) {
            Stage stage = changed.steps().get(i).stage();
            if (differs || !stage.equals(pipeline.steps().get(i).stage())) {
                Tape output = stage.run(tapes.get(i), TraceSink.OFF);
                differs = !output.isSameAs(tapes.get(i + 1));
                if (differs) {
                    tapes.set(i + 1, output);
                }
            }
        }
        return differs ? line(changed, tapes) : new Line(tapes, before.translation());
    }

    private static CorpusRun run(
            Pipeline pipeline, List<String> sources, Progress progress, Function<Integer, Line> translate) {
        List<Line> lines = new ArrayList<>();
        progress.inBatches(
                "Translating the corpus",
                IntStream.range(0, sources.size()).boxed().toList(),
                translate,
                lines::addAll);
        return new CorpusRun(pipeline, sources, lines);
    }

    private static List<Tape> tapes(Pipeline pipeline, String source) {
        List<Tape> tapes = new ArrayList<>();
        tapes.add(Tape.of(sink -> {
            TextInput input = pipeline.beginning(TextFormat.TXT, sink);
            input.feed(source + "\n");
            input.end();
        }));
        for (Step step : pipeline.steps()) {
            Tape input = tapes.get(tapes.size() - 1);
            Tape output = step.stage().run(input, TraceSink.OFF);
            tapes.add(output.isSameAs(input) ? input : output);
        }
        return tapes;
    }

    private static Line line(Pipeline pipeline, List<Tape> tapes) {
        StringBuilder translation = new StringBuilder();
        tapes.get(tapes.size() - 1).play(pipeline.ending(TextFormat.TXT, translation));
        return new Line(tapes, translation.toString().replace("\n", ""));
    }

    private static Line untaped(Pipeline pipeline, String source) {
        return new Line(List.of(), pipeline.translateLine(source));
    }

    private static int countThatFits(List<String> sources, long characters) {
        int count = 0;
        for (long left = characters;
                count < sources.size() && sources.get(count).length() <= left;
                count++) {
            left -= sources.get(count).length();
        }
        return count;
    }
}
