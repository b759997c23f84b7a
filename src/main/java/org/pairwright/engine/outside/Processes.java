package org.pairwright.engine.outside;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.pairwright.source.InputException;

/** Starts child processes and ends them with all their descendants, at the latest when the JVM ends. */
final class Processes {
    /** Pipes block and cannot be interrupted, so threads from here do all the reading and writing. */
    static final Executor PIPE_THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "outside-program");
        thread.setDaemon(true);
        return thread;
    });

    private static final Set<Process> STARTED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> STARTED.forEach(Processes::end)));
    }

    private Processes() {}

    static ProcessBuilder builder(List<String> command, Path folder) {
        List<String> settings = Environment.settings(command);
        List<String> words = new ArrayList<>(Environment.without(command));
        words.set(0, InstalledPrograms.require(words.get(0), "", folder).toString());
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toAbsolutePath().toFile());
        builder.environment().putIfAbsent("LC_CTYPE", "C.UTF-8");
        settings.stream()
                .map(setting -> setting.split("=", 2))
                .forEach(halves -> builder.environment().put(halves[0], halves[1]));
        return builder;
    }

    /** Starts programs that each read the output of the one before. Each must be given to {@link #end}. */
    static List<Process> start(List<ProcessBuilder> pipeline) {
        try {
            List<Process> processes = ProcessBuilder.startPipeline(pipeline);
            STARTED.addAll(processes);
            return processes;
        } catch (IOException e) {
            throw new InputException(e.getMessage() + ".", "Check the program, its files and its folder.");
        }
    }

    static void end(Process process) {
        if (process.isAlive()) {
            // Descendants are listed first, because they cannot be found once their parent is gone.
            List<ProcessHandle> descendants = process.descendants().toList();
            // Through the handle, because the process itself would also wait to close a pipe that is being written.
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
            process.onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join();
        }
        STARTED.remove(process);
    }

    static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException();
    }
}
