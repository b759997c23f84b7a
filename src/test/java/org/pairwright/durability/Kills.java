package org.pairwright.durability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Dice;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Jvm;

/** Kills a session at a random moment, and compares what is left with an undisturbed run of it. */
public final class Kills {
    private static final String TOO_LATE = "after the end";
    private static final int POLL_NANOS = 3_000_000;
    private static final int LONGEST_SAVE_MICROS = 20_000;

    private final Session session;
    private final Path scratch;
    private final Path start;
    /** Before each command, and after the last. */
    private final List<PairState> states = new ArrayList<>();

    private final List<Long> nanosTaken = new ArrayList<>();
    private final List<String> finalCandidates;

    Kills(Session session, Path scratch) throws IOException {
        this.session = session;
        this.scratch = scratch;
        start = Folders.demo(scratch);
        Cli.run("", "entries", "import", "-d", start, "spa-eng", start.resolve("corpus/candidates.tsv"));
        Cli.run("", "entries", "accept", "-d", start, "spa-eng", "arreglar");
        Path undisturbed = Folders.copy(start, scratch.resolve("undisturbed"));
        states.add(PairState.of(undisturbed));
        for (int command = 0; command < session.length(); command++) {
            session.run(command, undisturbed);
            states.add(PairState.of(undisturbed));
        }
        finalCandidates = candidates(undisturbed);
        Child timed = new Child(Folders.copy(start, scratch.resolve("timed")));
        for (int command = 0; command < session.length(); command++) {
            long began = System.nanoTime();
            timed.awaitConfirmed(command + 1);
            nanosTaken.add(System.nanoTime() - began);
        }
        assertThat(timed.confirmed()).isEqualTo(session.length());
        timed.await(() -> false);
    }

    /** Takes a scratch folder and the number of kills. */
    public static void main(String[] arguments) throws Exception {
        int seed = 0;
        for (Session session : Session.values()) {
            Kills kills = new Kills(session, Files.createTempDirectory(Path.of(arguments[0]), session.name()));
            Map<String, Integer> moments = new TreeMap<>();
            for (int left = Integer.parseInt(arguments[1]) * session.percentOfKills() / 100; left > 0; ) {
                String moment = kills.killOnce(seed++);
                if (!moment.equals(TOO_LATE)) {
                    moments.merge(moment, 1, Integer::sum);
                    left--;
                }
            }
            System.out.println(session + ": nothing lost; killed " + moments);
        }
    }

    /** Tells what the kill interrupted. Saving is brief, so half of the kills wait for a save to begin. */
    String killOnce(int seed) throws IOException, InterruptedException {
        Dice dice = new Dice(seed);
        Path folder = Folders.copy(start, scratch.resolve("killed-" + seed));
        int command = session == Session.LEARNING ? session.length() - 1 : dice.below(session.length());
        Child child = new Child(folder);
        child.awaitConfirmed(command);
        if (dice.oneIn(2)) {
            child.await(() -> !moment(folder).startsWith("outside") || child.confirmed() > command);
            LockSupport.parkNanos(1000L * dice.below(dice.oneIn(2) ? LONGEST_SAVE_MICROS : LONGEST_SAVE_MICROS / 10));
        } else {
            long end = System.nanoTime() + nanosTaken.get(command) / 1000 * dice.below(1000);
            child.await(() -> System.nanoTime() > end);
        }
        boolean wasRunning = child.process.isAlive();
        child.process.destroyForcibly().waitFor();
        String moment = wasRunning ? moment(folder) : TOO_LATE;
        check(folder, child.confirmed(), "seed " + seed + ", killed " + moment);
        return moment;
    }

    private void check(Path folder, int confirmed, String what) throws IOException {
        PairState before = states.get(confirmed);
        PairState after = states.get(Math.min(confirmed + 1, session.length()));
        Map<String, String> left = PairState.files(folder);
        before.files()
                .forEach((name, old) -> assertThat(old.equals(left.get(name))
                                || after.files().get(name).equals(left.get(name)))
                        .as("%s: %s is its old or its new self", what, name)
                        .isTrue());
        PairState now = PairState.of(folder);
        assertThat(now.equals(before) || now.equals(after))
                .as(
                        "%s: all or nothing, with %s and %s",
                        what, now.decisions(), now.files().keySet())
                .isTrue();
        assertThat(Cli.run("una casa", "translate", "-d", folder, "spa-eng")).isEqualTo("a house");
        for (int command = now.equals(before) ? confirmed : confirmed + 1; command < session.length(); command++) {
            session.run(command, folder);
        }
        assertThat(PairState.of(folder).equals(states.get(session.length())))
                .as("%s: the session ends as if undisturbed", what)
                .isTrue();
        assertThat(candidates(folder)).as(what).isEqualTo(finalCandidates);
    }

    private static List<String> candidates(Path folder) {
        return PairState.candidates(folder).stream()
                .map(candidate -> candidate.proposal().readable())
                .sorted()
                .toList();
    }

    /** By the files that exist only while something is being written. */
    private static String moment(Path folder) {
        return Stream.of(
                        Map.entry("saving/planned.json", "before a save's commit"),
                        Map.entry("saving/committed.json", "after a save's commit"),
                        Map.entry("review/spa-eng.sqlite-journal", "in a transaction of the store"))
                .filter(sign -> Files.exists(folder.resolve(".pairwright").resolve(sign.getKey())))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("outside a write");
    }

    /** The session in a process of its own. */
    private final class Child {
        private final Process process;
        private final Path confirmations;

        Child(Path folder) throws IOException {
            confirmations = folder.resolveSibling(folder.getFileName() + ".confirmed");
            // A killed process leaves SQLite's unpacked library behind.
            List<String> command = Jvm.command(Session.class, "-Djava.io.tmpdir=" + scratch);
            command.addAll(List.of(session.name(), folder.toString()));
            process = new ProcessBuilder(command)
                    .redirectOutput(confirmations.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        }

        int confirmed() {
            return (int) confirmations.toFile().length();
        }

        void awaitConfirmed(int count) {
            await(() -> confirmed() >= count);
        }

        void await(BooleanSupplier condition) {
            while (process.isAlive() && !condition.getAsBoolean()) {
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }
}
