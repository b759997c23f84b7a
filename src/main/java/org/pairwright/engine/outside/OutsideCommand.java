package org.pairwright.engine.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.Diagnostic;

/**
 * Programs that run to their end, each reading the output of the one before: a compiler, or {@code make}.
 *
 * @param input the file that the first program reads, or null for no input
 * @param output the file that the last program's output replaces, or null to take it as messages
 */
public record OutsideCommand(
        List<List<String>> pipeline,
        Path folder,
        @Nullable Path input,
        @Nullable Path output) {
    /**
     * How the programs ended.
     *
     * @param status the exit status of the last one that failed, or 0
     * @param lines their last messages
     */
    public record Result(int status, List<String> lines) {
        public Result {
            lines = List.copyOf(lines);
        }

        public boolean succeeded() {
            return status == 0;
        }

        /** A compiler's messages as problems in its sources, of which the first is the main one. A failure always gives at least one error. */
        public List<Diagnostic> diagnostics(List<Path> sources) {
            return CompilerMessages.of(this, sources);
        }
    }

    public OutsideCommand {
        pipeline = pipeline.stream().map(List::copyOf).toList();
    }

    public static OutsideCommand of(List<String> command, Path folder) {
        return new OutsideCommand(List.of(command), folder, null, null);
    }

    /**
     * Runs the programs, passing each line of their messages to the listener on this thread. An interrupt kills them
     * and all that they started, and throws a {@link CancellationException}.
     */
    public Result run(Consumer<String> listener) {
        List<Process> processes = Processes.start(builders());
        MessageLines messages = new MessageLines();
        try {
            processes.get(0).getOutputStream().close();
            processes.forEach(process -> messages.listenTo(process.errorReader(UTF_8)));
            messages.listenTo(processes.get(processes.size() - 1).inputReader(UTF_8));
            List<String> lines = messages.relay(() -> processes.stream().anyMatch(Process::isAlive), listener);
            int status = 0;
            for (Process process : processes) {
                status = process.waitFor() == 0 ? status : process.exitValue();
            }
            return new Result(status, lines);
        } catch (InterruptedException e) {
            throw Processes.cancelled();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            processes.forEach(Processes::end);
            messages.close();
        }
    }

    private List<ProcessBuilder> builders() {
        List<ProcessBuilder> builders = pipeline.stream()
                .map(command -> Processes.builder(command, folder))
                .toList();
        if (input != null) {
            builders.get(0).redirectInput(folder.resolve(input).toFile());
        }
        if (output != null) {
            builders.get(builders.size() - 1)
                    .redirectOutput(folder.resolve(output).toFile());
        }
        return builders;
    }
}
