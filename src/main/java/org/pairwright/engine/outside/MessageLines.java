package org.pairwright.engine.outside;

import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Brings the lines that programs print on several pipes to the one thread that waits for them. */
final class MessageLines {
    private static final int MOST_LINES_KEPT = 2000;
    private static final int LONGEST_LINE = 4000;
    private static final int LINES_IN_FLIGHT = 256;
    private static final int POLL_MILLISECONDS = 5;
    /** A daemon that a program left behind may hold its pipes open for good. */
    private static final Duration LAST_WORDS = Duration.ofSeconds(2);

    private final BlockingQueue<String> lines = new ArrayBlockingQueue<>(LINES_IN_FLIGHT);
    private final AtomicInteger openPipes = new AtomicInteger();
    private volatile boolean closed;

    void listenTo(Reader pipe) {
        openPipes.incrementAndGet();
        Processes.PIPE_THREADS.execute(() -> {
            try (pipe) {
                readLines(pipe);
            } catch (IOException | InterruptedException e) {
                // A pipe that breaks has ended: the process is gone, and its exit status tells why.
            } finally {
                openPipes.decrementAndGet();
            }
        });
    }

    /** Passes lines on until the pipes end, and gives the last of them. */
    List<String> relay(BooleanSupplier running, Consumer<String> listener) throws InterruptedException {
        Deque<String> kept = new ArrayDeque<>();
        long activeAt = System.nanoTime();
        while ((openPipes.get() > 0 && System.nanoTime() - activeAt < LAST_WORDS.toNanos()) || !lines.isEmpty()) {
            String line = lines.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            if (line != null) {
                listener.accept(line);
                kept.add(line);
            }
            if (kept.size() > MOST_LINES_KEPT) {
                kept.remove();
            }
            if (line != null || running.getAsBoolean()) {
                activeAt = System.nanoTime();
            }
        }
        return List.copyOf(kept);
    }

    void close() {
        closed = true;
        lines.clear();
    }

    private void readLines(Reader pipe) throws IOException, InterruptedException {
        StringBuilder line = new StringBuilder();
        for (int c = pipe.read(); c >= 0 && !closed; c = pipe.read()) {
            if (c == '\n') {
                lines.put(line.toString());
                line.setLength(0);
            } else if (c != '\r' && line.length() < LONGEST_LINE) {
                line.append((char) c);
            }
        }
        if (!line.isEmpty() && !closed) {
            lines.put(line.toString());
        }
    }
}
