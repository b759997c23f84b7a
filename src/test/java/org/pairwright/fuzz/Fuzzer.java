package org.pairwright.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.pairwright.source.InputException;

/** Feeds seeded mutants to a parser. A hang, or anything thrown but an {@link InputException}, is a failure. */
public final class Fuzzer {
    private static final int PATIENCE_SECONDS = 60;

    /** The failures have one line for each place in the code, with the first seed that leads there. */
    record Outcome(int read, int refused, List<String> failures) {}

    private Fuzzer() {}

    /** Takes a scratch folder, the first seed, the number of cases and the names of parsers; all by default. */
    public static void main(String[] arguments) throws Exception {
        List<String> chosen = Stream.of(arguments).skip(3).toList();
        boolean failed = false;
        for (String name : chosen.isEmpty() ? Subjects.names() : chosen) {
            Subject subject = Subjects.make(name, Files.createTempDirectory(Path.of(arguments[0]), name));
            Outcome outcome = run(subject, Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
            System.out.printf(
                    "%-18s %6d read %6d refused %3d failures%n",
                    name, outcome.read(), outcome.refused(), outcome.failures().size());
            outcome.failures().forEach(failure -> System.out.println("  " + failure));
            failed |= !outcome.failures().isEmpty();
        }
        System.exit(failed ? 1 : 0);
    }

    static Outcome run(Subject subject, int firstSeed, int cases) throws IOException, InterruptedException {
        byte[] sample = Files.readAllBytes(subject.file());
        subject.use().run();
        Map<String, String> failures = new LinkedHashMap<>();
        int read = 0;
        int refused = 0;
        for (int seed = firstSeed; seed < firstSeed + cases; seed++) {
            Files.write(subject.file(), new Mutator(sample, subject.names(), seed).mutant());
            FutureTask<?> use = new FutureTask<>(subject.use(), null);
            Thread thread = new Thread(use);
            thread.setDaemon(true);
            thread.start();
            try {
                use.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
                read++;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof InputException) {
                    refused++;
                } else {
                    String place = placeIn(e.getCause().getStackTrace());
                    failures.putIfAbsent(place, "seed %d: %.200s at %s".formatted(seed, e.getCause(), place));
                }
            } catch (TimeoutException e) {
                failures.put("", "seed " + seed + ": no end at " + placeIn(thread.getStackTrace()));
                break;
            }
        }
        return new Outcome(read, refused, List.copyOf(failures.values()));
    }

    private static String placeIn(StackTraceElement[] trace) {
        return Stream.of(trace)
                .filter(frame -> frame.getClassName().startsWith("org.pairwright"))
                .limit(3)
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .toList()
                .toString();
    }
}
