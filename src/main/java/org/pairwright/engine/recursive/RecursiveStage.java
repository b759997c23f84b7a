package org.pairwright.engine.recursive;

import org.pairwright.engine.recursive.run.ParseListener;
import org.pairwright.engine.recursive.run.RecursiveOptions;
import org.pairwright.engine.recursive.run.RecursiveRunner;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;

/** Recursive transfer as a step of a pipeline. */
public record RecursiveStage(RecursiveRunner runner, RecursiveOptions options) implements Stage {
    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        if (trace == TraceSink.OFF) {
            return runner.start(options, next, ParseListener.OFF);
        }
        return runner.start(options, next, new ParseListener() {
            @Override
            public void ruleTried(int index) {
                trace.ruleRan(index);
            }
        });
    }
}
