package org.pairwright.engine.outside;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pairwright.source.InputException;

/**
 * One process of a stage, used by one thread at a time. Output is handed over on that thread, while it waits. A
 * program that dies or falls silent is an {@link InputException}, an interrupt a {@link CancellationException}.
 */
final class RunningProgram {
    private static final Duration MOMENT = Duration.ofMillis(100);
    private static final Duration LAST_WORDS = Duration.ofSeconds(1);
    /** A program that neither computes nor prints for this long is waiting for more input. */
    private static final Duration REST = Duration.ofSeconds(1);

    private static final int GIST_LINES = 3;
    private static final int GIST_LENGTH = 400;

    private final LaunchedCommand launch;
    private final List<Long> fileVersions;
    private final Duration patience;
    private final Process process;
    private final Pipes pipes;
    private boolean answered;
    private volatile boolean stopped;

    RunningProgram(LaunchedCommand launch, Duration patience) {
        this.launch = launch;
        this.patience = patience;
        fileVersions = launch.fileVersions();
        InstalledPrograms.require(
                launch.program(), launch.call().type().program().debianPackage(), launch.folder());
        process = Processes.start(List.of(Processes.builder(launch.command(), launch.folder())))
                .get(0);
        pipes = Pipes.of(process);
    }

    LaunchedCommand launch() {
        return launch;
    }

    boolean isUsable() {
        return process.isAlive() && fileVersions.equals(launch.fileVersions());
    }

    void send(CharSequence text, Consumer<String> out) {
        pipes.write(text);
        pump(pipes::wantsInput, out);
    }

    /**
     * Sends text and a NUL, and waits for the NUL to come back. Says whether it did: a program may also swallow it
     * or hold it, and then rests.
     */
    boolean flush(CharSequence text, Consumer<String> out) {
        pipes.write(text + "\0");
        answered = false;
        Rest rest = new Rest();
        pump(() -> answered || pipes.isDrained() || rest.hasLasted(), out);
        if (!answered && pipes.isDrained()) {
            checkExit();
        }
        return answered;
    }

    /** Sends the last of the input and waits for the program to end well. */
    void finish(CharSequence text, Consumer<String> out) {
        pipes.write(text);
        pipes.endInput();
        pump(pipes::isDrained, out);
        checkExit();
    }

    /** Takes the error output: all of it once the program has ended, otherwise what has come so far. */
    String takeErrors() {
        try {
            return pipes.takeErrors(process.isAlive() ? Duration.ZERO : LAST_WORDS);
        } catch (InterruptedException e) {
            throw Processes.cancelled();
        }
    }

    void stop() {
        stopped = true;
        Processes.end(process);
        pipes.abandon();
    }

    InputException failure(String what) {
        Processes.end(process);
        List<String> lines = takeErrors()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        List<String> errors = lines.stream()
                .filter(line -> line.toLowerCase(Locale.ROOT).contains("error"))
                .toList();
        String gist =
                (errors.isEmpty() ? lines : errors).stream().limit(GIST_LINES).collect(Collectors.joining(" "));
        String said =
                gist.isEmpty() ? "" : " It said: \"" + gist.substring(0, Math.min(gist.length(), GIST_LENGTH)) + "\".";
        return new InputException(
                "The program " + launch.program() + " " + what + "." + said,
                "Check its rules and its input. The next run starts it again.");
    }

    private void pump(BooleanSupplier enough, Consumer<String> out) {
        try {
            do {
                if (Thread.currentThread().isInterrupted() || stopped) {
                    throw new CancellationException();
                }
                String text = pipes.read(enough, MOMENT);
                if (text.isEmpty() && pipes.silence().compareTo(patience) > 0) {
                    throw hung();
                }
                deliver(text, out);
            } while (!enough.getAsBoolean());
        } catch (InterruptedException e) {
            throw Processes.cancelled();
        }
    }

    private void deliver(String text, Consumer<String> out) {
        if (text.indexOf('\0') >= 0) {
            answered = true;
        }
        if (!text.isEmpty()) {
            out.accept(text);
        }
    }

    private void checkExit() {
        try {
            if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw hung();
            }
        } catch (InterruptedException e) {
            throw Processes.cancelled();
        }
        if (stopped) {
            throw new CancellationException();
        }
        if (process.exitValue() != 0) {
            throw failure("died with exit status " + process.exitValue());
        }
    }

    private InputException hung() {
        return failure("gave no answer for " + patience.toSeconds() + " s and was stopped");
    }

    /** Watches the program's use of the processor while it is silent. */
    private final class Rest {
        private Optional<Duration> used = Optional.empty();
        private long since = System.nanoTime();

        boolean hasLasted() {
            if (pipes.silence().compareTo(MOMENT) < 0) {
                since = System.nanoTime();
                return false;
            }
            Optional<Duration> now = process.info().totalCpuDuration();
            if (!now.equals(used)) {
                used = now;
                since = System.nanoTime();
            }
            return System.nanoTime() - since > REST.toNanos();
        }
    }
}
