package org.pairwright.engine.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.CharBuffer;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * The three pipes of a process, served by threads of their own so that the caller never blocks on one. Little is
 * held in either direction: a side that runs ahead waits for the other.
 */
final class Pipes {
    private static final int PIECE = 8192;
    private static final int MOST_OUTPUT_HELD = 1 << 18;
    private static final int MOST_ERRORS_HELD = 1 << 22;

    private final StringBuilder input = new StringBuilder();
    private final StringBuilder output = new StringBuilder();
    private final StringBuilder errors = new StringBuilder();
    private boolean inputEnded;
    private boolean outputEnded;
    private boolean errorsEnded;
    private boolean abandoned;
    private long movedAt;

    private Pipes() {}

    static Pipes of(Process process) {
        Pipes pipes = new Pipes();
        Processes.PIPE_THREADS.execute(() -> pipes.writeAll(process.outputWriter(UTF_8)));
        Processes.PIPE_THREADS.execute(() -> pipes.readOutput(process.inputReader(UTF_8)));
        Processes.PIPE_THREADS.execute(() -> pipes.readErrors(process.errorReader(UTF_8)));
        return pipes;
    }

    synchronized void write(CharSequence text) {
        if (!inputEnded) {
            input.append(text);
        }
        moved();
    }

    synchronized void endInput() {
        inputEnded = true;
        moved();
    }

    synchronized void abandon() {
        abandoned = true;
        endInput();
    }

    synchronized boolean wantsInput() {
        return input.length() < PIECE;
    }

    synchronized boolean isDrained() {
        return outputEnded && output.isEmpty();
    }

    /** How long ago anything was last given, taken or printed. */
    synchronized Duration silence() {
        return Duration.ofNanos(System.nanoTime() - movedAt);
    }

    /** Takes what was printed. If nothing was and the condition does not hold, waits a moment for either. */
    synchronized String read(BooleanSupplier enough, Duration moment) throws InterruptedException {
        await(() -> !output.isEmpty() || enough.getAsBoolean(), moment);
        String text = output.toString();
        if (!text.isEmpty()) {
            output.setLength(0);
            moved();
        }
        return text;
    }

    /** Takes the last of the error output, after waiting at most so long for its end. */
    synchronized String takeErrors(Duration limit) throws InterruptedException {
        await(() -> errorsEnded, limit);
        String text = errors.toString();
        errors.setLength(0);
        return text;
    }

    private void writeAll(Writer writer) {
        try (writer) {
            for (String piece = nextInput(); !piece.isEmpty(); piece = nextInput()) {
                writer.write(piece);
                writer.flush();
            }
        } catch (IOException | InterruptedException e) {
            // The program stopped reading. Its exit status says whether that is a failure.
            dropInput();
        }
    }

    private synchronized String nextInput() throws InterruptedException {
        while (input.isEmpty() && !inputEnded) {
            wait();
        }
        int length = Math.min(input.length(), PIECE);
        String piece = input.substring(0, length);
        input.delete(0, length);
        moved();
        return piece;
    }

    private synchronized void dropInput() {
        input.setLength(0);
        endInput();
    }

    private void readOutput(Reader reader) {
        readAll(reader, this::addOutput);
        synchronized (this) {
            outputEnded = true;
            notifyAll();
        }
    }

    private void readErrors(Reader reader) {
        readAll(reader, this::addErrors);
        synchronized (this) {
            errorsEnded = true;
            notifyAll();
        }
    }

    private interface Receiver {
        /** Says whether more is wanted. */
        boolean take(CharBuffer text) throws InterruptedException;
    }

    private static void readAll(Reader reader, Receiver receiver) {
        char[] buffer = new char[PIECE];
        try (reader) {
            int count = reader.read(buffer);
            while (count >= 0 && receiver.take(CharBuffer.wrap(buffer, 0, count))) {
                count = reader.read(buffer);
            }
        } catch (IOException | InterruptedException e) {
            // A pipe that breaks has ended: the process is gone, and its exit status tells why.
        }
    }

    private synchronized boolean addOutput(CharBuffer text) throws InterruptedException {
        while (output.length() >= MOST_OUTPUT_HELD && !abandoned) {
            wait();
        }
        output.append(text);
        moved();
        return !abandoned;
    }

    private synchronized boolean addErrors(CharBuffer text) {
        if (errors.length() >= MOST_ERRORS_HELD) {
            errors.delete(0, MOST_ERRORS_HELD / 2);
        }
        errors.append(text);
        return true;
    }

    private synchronized void moved() {
        movedAt = System.nanoTime();
        notifyAll();
    }

    private synchronized void await(BooleanSupplier condition, Duration limit) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }
}
