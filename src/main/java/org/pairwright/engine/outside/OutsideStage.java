package org.pairwright.engine.outside;

import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;

/** A stage that is an installed program. */
final class OutsideStage implements Stage {
    private final ProcessPool pool;
    private final LaunchedCommand launch;
    private final boolean nextReadsChunks;
    private final ProgramFilter filter;

    OutsideStage(ProcessPool pool, LaunchedCommand launch, boolean nextReadsChunks) {
        this.pool = pool;
        this.launch = launch;
        this.nextReadsChunks = nextReadsChunks;
        filter = new ProgramFilter(pool, launch);
    }

    @Override
    public boolean runsOutside() {
        return true;
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return trace.isOn()
                ? new LinkingRun(filter::apply, next, nextReadsChunks)
                : new StreamingRun(pool, launch, filter, new StreamParser(next, nextReadsChunks));
    }

    LaunchedCommand waiting() {
        return filter.waiting();
    }
}
