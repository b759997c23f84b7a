package org.pairwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.pairwright.engine.stage.ApertiumRelease;

/** Runs native programs, the oracle of the differential tests. */
public final class Native {
    private static final int TIMEOUT_SECONDS = 300;

    /** What a program printed, and its exit status. */
    public record Result(int status, String out, String err) {}

    private Native() {}

    /** Gives the output of a command that must succeed. Arguments may be paths. */
    public static String run(String input, Object... command) {
        return runIn(Path.of("."), input, command);
    }

    /** The same with a program of that release. */
    public static String run(ApertiumRelease release, String input, Object... command) {
        return runIn(release, Path.of("."), input, command);
    }

    public static String runIn(ApertiumRelease release, Path folder, String input, Object... command) {
        Result result = attempt(release, folder, input, command);
        assertThat(result.status())
                .as("%s: %s", Arrays.toString(command), result.err())
                .isZero();
        return result.out();
    }

    public static Result attempt(ApertiumRelease release, Path folder, String input, Object... command) {
        Object[] words = command.clone();
        words[0] = Requirements.program(release, command[0].toString());
        return attempt(folder, Requirements.environment(release), input, words);
    }

    public static String runIn(Path folder, String input, Object... command) {
        Result result = attempt(folder, Map.of(), input, command);
        assertThat(result.status())
                .as("%s: %s", Arrays.toString(command), result.err())
                .isZero();
        return result.out();
    }

    public static Result attempt(Path folder, Map<String, String> environment, String input, Object... command) {
        List<String> words = Stream.of(command).map(Object::toString).toList();
        if (!words.get(0).contains(File.separator)) {
            Requirements.program(words.get(0));
        }
        try {
            Path in = Files.writeString(Files.createTempFile("native", ".in"), input);
            Path out = Files.createTempFile("native", ".out");
            Path err = Files.createTempFile("native", ".err");
            ProcessBuilder builder = new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            try {
                assertThat(process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS))
                        .as("%s ends", words)
                        .isTrue();
                return new Result(process.exitValue(), text(out), text(err));
            } finally {
                process.destroyForcibly();
                for (Path file : List.of(in, out, err)) {
                    Files.delete(file);
                }
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("Cannot run " + words, e);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
