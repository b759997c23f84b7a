package org.pairwright.pair.effect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pairwright.engine.format.TextInput;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.Step;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.Stage;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.Progress;

/**
 * A corpus as a pipeline translates it, each line alone. It remembers what passed between the stages, so that a changed
 * pipeline runs only its changed stages, on the sentences that the edit can reach, and the later stages whose input then
 * changes. It is immutable.
 */
public final class CorpusRun {
    /** Tapes take up to about 100 bytes for each character of the source, and may fill a tenth of the heap. */
    private static final long CHARACTERS_TAPED = Runtime.getRuntime().maxMemory() / 1000;

    private static final BitSet NO_RULES = new BitSet(0);

    /**
     * The tapes are each stage's input and then the last one's output, and the rules are those that each stage ran. A
     * sentence that there is no room for has neither.
     */
    private record Line(List<Tape> tapes, List<BitSet> rules, String translation) {}

    /** Hears which rules a stage runs, without the cost of a trace. */
    private static final class RulesRun implements TraceSink {
        final BitSet numbers = new BitSet(0);

        @Override
        public void ruleRan(int number) {
            numbers.set(number);
        }

        @Override
        public void accept(TraceEvent event) {}

        @Override
        public boolean isOn() {
            return false;
        }

        BitSet result() {
            return numbers.isEmpty() ? NO_RULES : numbers;
        }
    }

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
                i -> i < taped ? taped(pipeline, sources.get(i)) : untaped(pipeline, sources.get(i)));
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
        List<Reach> reaches = IntStream.range(0, changed.steps().size())
                .parallel()
                .mapToObj(i -> reach(
                        pipeline.steps().get(i).stage(), changed.steps().get(i).stage()))
                .toList();
        return run(
                changed,
                sources,
                progress,
                i -> lines.get(i).tapes().isEmpty()
                        ? untaped(changed, sources.get(i))
                        : again(changed, reaches, lines.get(i)));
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
        return tapes.isEmpty() ? taped(pipeline, sources.get(sentence)).tapes() : tapes;
    }

    private static Reach reach(Stage was, Stage now) {
        return now.equals(was) ? Reach.NOWHERE : now.reachSince(was);
    }

    private static Line again(Pipeline changed, List<Reach> reaches, Line before) {
        List<Tape> tapes = before.tapes();
        List<BitSet> rules = before.rules();
        boolean copied = false;
        boolean differs = false;
        for (int i = 0; i < reaches.size(); i++) {
            Reach reach = reaches.get(i);
            if (differs || (reach != Reach.NOWHERE && reach.includes(tapes.get(i), tapes.get(i + 1), rules.get(i)))) {
                if (!copied) {
                    tapes = new ArrayList<>(tapes);
                    rules = new ArrayList<>(rules);
                    copied = true;
                }
                RulesRun run = new RulesRun();
                Tape output = changed.steps().get(i).stage().run(tapes.get(i), run);
                rules.set(i, run.result());
                differs = !output.isSameAs(tapes.get(i + 1));
                if (differs) {
                    tapes.set(i + 1, output);
                }
            }
        }
        return copied ? new Line(tapes, rules, differs ? translation(changed, tapes) : before.translation()) : before;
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

    private static Line taped(Pipeline pipeline, String source) {
        List<Tape> tapes = new ArrayList<>(pipeline.steps().size() + 1);
        List<BitSet> rules = new ArrayList<>(pipeline.steps().size());
        tapes.add(Tape.of(sink -> {
            TextInput input = pipeline.beginning(TextFormat.TXT, sink);
            input.feed(source + "\n");
            input.end();
        }));
        for (Step step : pipeline.steps()) {
            Tape input = tapes.get(tapes.size() - 1);
            RulesRun run = new RulesRun();
            Tape output = step.stage().run(input, run);
            tapes.add(output.isSameAs(input) ? input : output);
            rules.add(run.result());
        }
        return new Line(tapes, rules, translation(pipeline, tapes));
    }

    private static String translation(Pipeline pipeline, List<Tape> tapes) {
        StringBuilder translation = new StringBuilder();
        tapes.get(tapes.size() - 1).play(pipeline.ending(TextFormat.TXT, translation));
        return translation.toString().replace("\n", "");
    }

    private static Line untaped(Pipeline pipeline, String source) {
        return new Line(List.of(), List.of(), pipeline.translateLine(source));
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
