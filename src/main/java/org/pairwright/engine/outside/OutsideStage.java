package org.pairwright.engine.outside;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.OutsideTracer;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;

/** A stage that is an installed program. */
final class OutsideStage implements Stage {
    private final ProcessPool pool;
    private final LaunchedCommand launch;
    private final boolean nextReadsChunks;
    private final ProgramFilter filter;
    private final @Nullable OutsideTracer tracer;

    /** The form of the program that tracing uses. */
    private final ProgramFilter traced;

    OutsideStage(ProcessPool pool, LaunchedCommand launch, boolean nextReadsChunks, List<Path> ruleSources) {
        this.pool = pool;
        this.launch = launch;
        this.nextReadsChunks = nextReadsChunks;
        filter = new ProgramFilter(pool, launch);
        StageCall call = launch.call();
        tracer = call.isFilter() ? call.type().tracer(call, ruleSources).orElse(null) : null;
        traced = tracer == null ? filter : new ProgramFilter(pool, new LaunchedCommand(tracer.call(), launch.folder()));
    }

    @Override
    public boolean runsOutside() {
        return true;
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return trace.isOn()
                ? new LinkingRun((input, words) -> trace(input, words, trace), next, nextReadsChunks)
                : new StreamingRun(pool, launch, filter, new StreamParser(next, nextReadsChunks));
    }

    List<LaunchedCommand> waiting() {
        return List.of(filter.waiting(), traced.waiting());
    }

    /** Gives what the program prints with tracing off. */
    private String trace(String input, List<TracedWord> words, TraceSink trace) {
        if (tracer == null) {
            return filter.apply(input).output();
        }
        String real = tracer.changesOutput() ? filter.apply(input).output() : null;
        ProgramFilter.Answer told = traced.apply(input);
        tracer.reader().report(words, told.output(), told.errors(), trace);
        return real == null ? told.output() : real;
    }
}
