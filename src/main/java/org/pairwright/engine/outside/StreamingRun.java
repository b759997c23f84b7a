package org.pairwright.engine.outside;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.TokenSink;

/**
 * A run with tracing off. It holds its input back at first: if the end comes soon, a waiting process answers it all
 * at once. A longer text, or one with a NUL, gets a process of its own and streams through it.
 */
final class StreamingRun implements TokenSink {
    private static final int LONGEST_SHORT_RUN = 1 << 15;
    /** Nobody tells a run that an earlier stage has failed, so its process ends when the run is collected. */
    private static final Cleaner ABANDONED = Cleaner.create();

    private record Dedicated(RunningProgram program, Cleaner.Cleanable stop) {}

    private final ProcessPool pool;
    private final LaunchedCommand launch;
    private final ProgramFilter filter;
    private final StreamParser out;
    private final StringBuilder held = new StringBuilder();
    private @Nullable Dedicated dedicated;
    private boolean awaitsNuls;
    private boolean hasAnsweredNul;

    StreamingRun(ProcessPool pool, LaunchedCommand launch, ProgramFilter filter, StreamParser out) {
        this.pool = pool;
        this.launch = launch;
        this.filter = filter;
        this.out = out;
        awaitsNuls = launch.asksForNullFlush();
    }

    @Override
    public void text(String text, Origin origin) {
        held.append(text);
        sendIfLong();
    }

    @Override
    public void word(String form, Origin origin) {
        held.append('^').append(form).append('$');
        sendIfLong();
    }

    @Override
    public void flush() {
        if (awaitsNuls) {
            handOver(program -> {
                hasAnsweredNul |= program.flush(held, out::feed);
                // Waiting at every NUL for a program that never answers one would only be slow.
                awaitsNuls = hasAnsweredNul;
            });
        } else {
            held.append('\0');
            sendIfLong();
        }
    }

    @Override
    public void end() {
        if (dedicated == null) {
            out.feed(filter.apply(held.toString()));
        } else {
            handOver(program -> program.finish(held, out::feed));
            dedicated.stop.clean();
        }
        out.end();
    }

    private void sendIfLong() {
        if (held.length() > LONGEST_SHORT_RUN) {
            handOver(program -> program.send(held, out::feed));
        }
    }

    private void handOver(Consumer<RunningProgram> step) {
        if (dedicated == null) {
            dedicated = dedicate(this, pool, pool.start(launch));
        }
        try {
            step.accept(dedicated.program);
            held.setLength(0);
        } catch (RuntimeException e) {
            dedicated.stop.clean();
            throw e;
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    /** Static, so that the action does not keep the run reachable. */
    private static Dedicated dedicate(StreamingRun run, ProcessPool pool, RunningProgram program) {
        return new Dedicated(program, ABANDONED.register(run, () -> pool.stop(program)));
    }
}
