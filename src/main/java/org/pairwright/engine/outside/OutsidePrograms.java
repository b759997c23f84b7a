package org.pairwright.engine.outside;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageCall;

/**
 * Makes stages of installed programs, and owns their processes for one open pair. A stage runs whatever it is given:
 * ask {@link StageCall#isHarmless} or the user first.
 *
 * <p>A run fails with an {@link org.pairwright.source.InputException} if its program is missing, dies or hangs, and
 * with a {@link java.util.concurrent.CancellationException} if its thread is interrupted or this is closed.
 */
public final class OutsidePrograms implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ProcessPool pool;

    public OutsidePrograms() {
        this(PATIENCE);
    }

    /** A program that neither reads nor prints for so long, while a run waits for it, counts as hung. */
    public OutsidePrograms(Duration patience) {
        pool = new ProcessPool(patience);
    }

    /**
     * Starts nothing yet. Stages with the same command share their processes, and a process is replaced when a file
     * that its command names changes.
     *
     * @param call with {@code -z} among its flags if the mode is to flush at NULs
     */
    public Stage stage(StageCall call, Path workingFolder, boolean nextReadsChunks) {
        return new OutsideStage(pool, new LaunchedCommand(call, workingFolder), nextReadsChunks);
    }

    /** After a reload, ends the waiting processes that none of these stages uses. Other kinds of stage are ignored. */
    public void keepOnly(Collection<? extends Stage> stages) {
        Set<LaunchedCommand> wanted = new HashSet<>();
        for (Stage stage : stages) {
            if (stage instanceof OutsideStage outside) {
                wanted.add(outside.waiting());
            }
        }
        pool.stopIdleExcept(wanted);
    }

    @Override
    public void close() {
        pool.close();
    }
}
