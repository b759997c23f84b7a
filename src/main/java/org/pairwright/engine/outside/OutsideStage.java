package org.pairwright.engine.outside;

import java.nio.file.Path;
import java.util.List;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;

/** A stage that is an installed program. */
final class OutsideStage implements Stage {
    private final ProcessPool pool;
    private final Launch launch;
    private final boolean nextReadsChunks;
    private final Filter filter;
    private final Tracer tracer;

    OutsideStage(ProcessPool pool, Launch launch, boolean nextReadsChunks, List<Path> ruleSources) {
        this.pool = pool;
        this.launch = launch;
        this.nextReadsChunks = nextReadsChunks;
        filter = new Filter(pool, launch);
        tracer = KnownCall.of(launch.command())
                .map(call -> tracer(call, ruleSources))
                .orElse(new Tracer.Plain(filter));
    }

    @Override
    public boolean runsOutside() {
        return true;
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return trace.isOn()
                ? new TracedRun(tracer, next, nextReadsChunks, trace)
                : new StreamingRun(pool, launch, filter, new StreamParser(next, nextReadsChunks));
    }

    List<Launch> waiting() {
        return List.of(filter.waiting(), tracer.filter().waiting());
    }

    private Tracer tracer(KnownCall call, List<Path> sources) {
        return switch (call.program()) {
            case CONSTRAINT_GRAMMAR -> new GrammarTracer(filter, filter(call.command("t", "n1gz")), sources);
            case RECURSIVE -> new RecursiveTracer(filter(call.command("r", "")), sources);
            default -> new Tracer.Plain(filter);
        };
    }

    private Filter filter(List<String> command) {
        return new Filter(pool, new Launch(command, launch.folder()));
    }
}
