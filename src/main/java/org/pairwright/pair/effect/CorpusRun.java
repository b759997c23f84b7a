package org.pairwright.pair.effect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.Reach;
import org.pairwright.source.Parallel;
import org.pairwright.source.Progress;

/**
 * A corpus as a pipeline translates it, each line alone. It remembers what passed between the stages, so that a changed
 * pipeline runs only its changed stages, on the sentences that the edit can reach, and the later stages whose input then
 * changes. It is immutable.
 */
public final class CorpusRun {
    /** Tapes take up to about 100 bytes for each character of the source, and may fill an eighth of the heap. */
    private static final long CHARACTERS_TAPED = Runtime.getRuntime().maxMemory() / 800;

    /** A batch's lines go through a stage together, while its tables are in the processor's cache. */
    private static final int LARGEST_BATCH = 256;

    /** Enough to show progress by. */
    private static final int BATCHES = 160;

    private record Edit(Step step, Reach reach) {}

    /** One run over the corpus, of which the first {@code taped} sentences have tapes. */
    private record Pass(
            Pipeline pipeline, List<Reach> reaches, List<String> sources, int taped, IntFunction<TapedLine.Run> start) {
        int batchSize() {
            return Math.min(LARGEST_BATCH, 1 + sources.size() / BATCHES);
        }

        List<TapedLine> batch(int from) {
            int to = Math.min(from + batchSize(), sources.size());
            List<TapedLine.Run> runs =
                    IntStream.range(from, Math.min(to, taped)).mapToObj(start).toList();
            for (int i = 0; i < reaches.size(); i++) {
                Stage stage = pipeline.steps().get(i).stage();
                for (TapedLine.Run run : runs) {
                    run.pass(i, stage, reaches.get(i));
                }
            }
            List<TapedLine> lines = new ArrayList<>();
            runs.forEach(run -> lines.add(run.finish(pipeline)));
            for (String source : sources.subList(from + runs.size(), to)) {
                lines.add(TapedLine.withoutTapes(pipeline.translateLine(source)));
            }
            return lines;
        }
    }

    private final Pipeline pipeline;

    /** The same pipeline, with what its stages' earlier versions remembered. */
    private final Pipeline warmed;

    private final List<String> sources;
    private final int taped;
    private final List<TapedLine> lines = new ArrayList<>();

    private CorpusRun(Pipeline pipeline, Pass pass, Progress progress) {
        this.pipeline = pipeline;
        warmed = pass.pipeline;
        sources = pass.sources;
        taped = pass.taped;
        progress.inBatches(
                "Translating the corpus",
                IntStream.iterate(0, from -> from < sources.size(), from -> from + pass.batchSize())
                        .boxed()
                        .toList(),
                pass::batch,
                batches -> batches.forEach(lines::addAll));
    }

    public static CorpusRun of(Pipeline pipeline, List<String> sources, Progress progress) {
        return of(pipeline, sources, CHARACTERS_TAPED, progress);
    }

    static CorpusRun of(Pipeline pipeline, List<String> sources, long charactersTaped, Progress progress) {
        List<Reach> reaches = Collections.nCopies(pipeline.steps().size(), Reach.EVERYWHERE);
        int taped = countThatFits(sources, charactersTaped);
        Pass pass = new Pass(pipeline, reaches, sources, taped, i -> TapedLine.Run.of(pipeline, sources.get(i)));
        return new CorpusRun(pipeline, pass, progress);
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
        List<Edit> edits = Parallel.map(
                changed.steps().size(), i -> edit(i, changed.steps().get(i)));
        Pass pass = new Pass(
                new Pipeline(edits.stream().map(Edit::step).toList(), changed.preferences()),
                edits.stream().map(Edit::reach).toList(),
                sources,
                taped,
                i -> new TapedLine.Run(lines.get(i)));
        return new CorpusRun(changed, pass, progress);
    }

    public List<String> translations() {
        return lines.stream().map(TapedLine::translation).toList();
    }

    Pipeline pipeline() {
        return pipeline;
    }

    List<String> sources() {
        return sources;
    }

    /** Each stage's input for the sentence. */
    List<Tape> inputs(int sentence) {
        return (sentence < taped
                        ? lines.get(sentence)
                        : of(pipeline, List.of(sources.get(sentence)), Long.MAX_VALUE, Progress.NONE)
                                .lines
                                .get(0))
                .tapes();
    }

    private Edit edit(int index, Step now) {
        Step was = warmed.steps().get(index);
        return now.stage().equals(pipeline.steps().get(index).stage())
                ? new Edit(was, Reach.NOWHERE)
                : new Edit(
                        now.withStage(now.stage().warmedBy(was.stage())),
                        now.stage().reachSince(was.stage()));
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
