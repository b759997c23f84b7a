package org.pairwright.source;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Lets one thread of one process work at a time. The system frees the lock of a process that dies. */
public final class SaveLock {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final long POLL_MILLIS = 20;
    /** A file's lock belongs to the whole process, so its threads take turns here first. */
    private static final Map<Path, ReentrantLock> TURNS = new ConcurrentHashMap<>();

    private SaveLock() {}

    /** The work may take the same lock again. */
    public static <T> T holding(Path file, Supplier<T> work) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Runnable waiting = () -> {
            if (System.nanoTime() - deadline > 0) {
                throw busy(file);
            }
        };
        return awaiting(file, waiting, work);
    }

    /** The same, however long it takes. {@code waiting} is run again and again meanwhile, and may throw. */
    public static <T> T awaiting(Path file, Runnable waiting, Supplier<T> work) {
        try {
            Path target = AtomicFiles.targetOf(file);
            ReentrantLock turn = TURNS.computeIfAbsent(target, key -> new ReentrantLock());
            if (turn.isHeldByCurrentThread()) {
                return work.get();
            }
            while (!turn.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                waiting.run();
            }
            try (FileChannel channel = FileChannel.open(target, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                while (channel.tryLock() == null) {
                    waiting.run();
                    Thread.sleep(POLL_MILLIS);
                }
                return work.get();
            } finally {
                turn.unlock();
            }
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static InputException busy(Path file) {
        return new InputException(
                SourceLocation.of(file),
                "Another Pairwright has been saving this pair for " + PATIENCE.toMinutes() + " minutes.",
                "Let it finish or close it, and try again. Nothing was changed.");
    }
}
