package org.pairwright.engine.outside;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The processes of one open pair: those at work, and a bounded number that wait for the next short run. */
final class ProcessPool {
    /** More threads than this share the processes of one command, since more would not run any faster. */
    private static final int MOST_PER_COMMAND =
            Math.min(8, Math.max(2, Runtime.getRuntime().availableProcessors()));

    private static final int MOST_IDLE = 20 * MOST_PER_COMMAND;

    private final Duration patience;
    private final Set<RunningProgram> all = new HashSet<>();
    /** The most recently used comes first. */
    private final Deque<RunningProgram> idle = new ArrayDeque<>();

    private final Map<LaunchedCommand, Integer> lent = new HashMap<>();
    private boolean closed;

    ProcessPool(Duration patience) {
        this.patience = patience;
    }

    /** Starts a process that the caller must {@link #stop}. */
    RunningProgram start(LaunchedCommand launch) {
        RunningProgram program = new RunningProgram(launch, patience);
        synchronized (this) {
            if (!closed) {
                all.add(program);
                return program;
            }
        }
        program.stop();
        throw new CancellationException();
    }

    /** Lends a process to the work, which must {@link #keep} or {@link #stop} it unless it throws. */
    <T> T lend(LaunchedCommand launch, Function<RunningProgram, T> work) {
        takeTurn(launch);
        try {
            RunningProgram program = idleOrNew(launch);
            try {
                return work.apply(program);
            } catch (RuntimeException e) {
                stop(program);
                throw e;
            }
        } finally {
            endTurn(launch);
        }
    }

    void keep(RunningProgram program) {
        RunningProgram oldest;
        synchronized (this) {
            idle.addFirst(program);
            oldest = idle.size() > MOST_IDLE ? idle.removeLast() : null;
        }
        if (oldest != null) {
            stop(oldest);
        }
    }

    void stop(RunningProgram program) {
        synchronized (this) {
            all.remove(program);
        }
        program.stop();
    }

    void stopIdleExcept(Set<LaunchedCommand> wanted) {
        List<RunningProgram> unwanted;
        synchronized (this) {
            unwanted = idle.stream()
                    .filter(program -> !wanted.contains(program.launch()))
                    .toList();
            idle.removeAll(unwanted);
        }
        unwanted.forEach(this::stop);
    }

    void close() {
        List<RunningProgram> programs;
        synchronized (this) {
            closed = true;
            programs = List.copyOf(all);
            idle.clear();
        }
        programs.forEach(this::stop);
    }

    private RunningProgram idleOrNew(LaunchedCommand launch) {
        for (RunningProgram program = takeIdle(launch); program != null; program = takeIdle(launch)) {
            if (program.isUsable()) {
                return program;
            }
            stop(program);
        }
        return start(launch);
    }

    private synchronized @Nullable RunningProgram takeIdle(LaunchedCommand launch) {
        Optional<RunningProgram> found =
                idle.stream().filter(program -> program.launch().equals(launch)).findFirst();
        found.ifPresent(idle::remove);
        return found.orElse(null);
    }

    private synchronized void takeTurn(LaunchedCommand launch) {
        try {
            while (lent.getOrDefault(launch, 0) >= MOST_PER_COMMAND) {
                wait();
            }
        } catch (InterruptedException e) {
            throw Processes.cancelled();
        }
        lent.merge(launch, 1, Integer::sum);
    }

    private synchronized void endTurn(LaunchedCommand launch) {
        lent.computeIfPresent(launch, (unused, count) -> count == 1 ? null : count - 1);
        notifyAll();
    }
}
