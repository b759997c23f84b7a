package org.pairwright.engine.recursive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pairwright.engine.recursive.compile.RtxCompilation;
import org.pairwright.engine.recursive.compile.RtxCompileOptions;
import org.pairwright.engine.recursive.program.BytecodeReader;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.recursive.run.RecursiveOptions;
import org.pairwright.engine.recursive.run.RecursiveRunner;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.UnsupportedException;
import org.pairwright.source.InputException;
import org.pairwright.source.TextFile;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;
import org.pairwright.testing.Stages;

/** Compares our compiler and runner with the native ones on generated rules. */
final class RtxComparison {
    /** How far a case came. */
    enum Outcome {
        BOTH_REFUSED,
        BOTH_STOPPED,
        SAME,
        /** The native compiler wrote a jump into the middle of an instruction. */
        LEFT_TO_NATIVE,
        /** The native compiler or runner crashed or overflowed, and so has no answer. */
        NO_ANSWER
    }

    private RtxComparison() {}

    static Outcome compare(int seed, boolean xml, ApertiumRelease release, Path folder) throws IOException {
        RtxGenerator generator = new RtxGenerator(seed);
        String rules = xml ? new XmlGenerator(seed).rules() : generator.rules();
        return compare(rules, generator.flags(), generator.input(), release, folder);
    }

    /** The flags are letters, of which {@code m} means flat trees. */
    static Outcome compare(String rules, String flags, String input, ApertiumRelease release, Path folder)
            throws IOException {
        Path source = Files.writeString(folder.resolve("rules.rtx"), rules);
        Path binary = folder.resolve("rules.bin");

        Native.Result compiled = Native.attempt(release, folder, "", "rtx-comp", "rules.rtx", "rules.bin");
        RtxCompilation ours = RtxCompilation.of(source, TextFile::read, RtxCompileOptions.of(release));
        if (compiled.status() > 1
                || ours.diagnostics().stream().anyMatch(found -> found.problem().contains("too long"))) {
            return Outcome.NO_ANSWER;
        } else if (compiled.status() == 1) {
            assertThat(ours.program() == null)
                    .as("refused: %s", compiled.err().replaceAll("Warning.*\n", ""))
                    .isTrue();
            return Outcome.BOTH_REFUSED;
        }
        RecursiveProgram theirs = BytecodeReader.read(binary, Files.readAllBytes(binary));
        assertSameCode(ours.orThrow(), theirs);
        RecursiveRunner read;
        try {
            read = RecursiveRunner.of(theirs);
        } catch (UnsupportedException e) {
            assertThat(ours.diagnostics()).anyMatch(found -> found.problem().contains("go astray"));
            assertThatThrownBy(() -> RecursiveRunner.of(ours.orThrow())).isInstanceOf(UnsupportedException.class);
            return Outcome.LEFT_TO_NATIVE;
        }
        List<Object> command = new ArrayList<>(List.of("timeout", "3", Requirements.program(release, "rtx-proc")));
        flags.chars().forEach(flag -> command.add(flag == 'm' ? "-mflat" : "-" + (char) flag));
        command.add("rules.bin");
        Native.Result expected = Native.attempt(folder, Requirements.environment(release), input, command.toArray());
        RecursiveOptions options = RecursiveOptions.of(release, flags, flags.contains("m") ? "flat" : "");
        if (expected.status() > 1) {
            // Whatever we make of it, we must end, and with nothing but an error for the user.
            Throwable thrown = catchThrowable(() -> Stages.run(new RecursiveStage(read, options), input));
            assertThat(thrown == null || thrown instanceof InputException)
                    .as("%s", thrown)
                    .isTrue();
            return Outcome.NO_ANSWER;
        }
        for (RecursiveRunner runner : List.of(read, RecursiveRunner.of(ours.orThrow()))) {
            Stage stage = new RecursiveStage(runner, options);
            String what = (runner == read ? "binary -" : "source -") + flags;
            if (expected.status() == 1) {
                assertThatThrownBy(() -> Stages.run(stage, input), "%s stops: %s", what, expected.err())
                        .isInstanceOf(InputException.class);
            } else {
                assertSame(what, Stages.run(stage, input), expected.out());
                assertSame(what + " traced", Stages.run(stage, input, new Recorded()), expected.out());
            }
        }
        return expected.status() == 1 ? Outcome.BOTH_STOPPED : Outcome.SAME;
    }

    static void assertSameCode(RecursiveProgram ours, RecursiveProgram theirs) {
        GraphComparison.assertSame(ours.patterns(), theirs.patterns());
        assertThat(ours.rules().size()).isEqualTo(theirs.rules().size());
        assertThat(ours.outputs().size()).isEqualTo(theirs.outputs().size());
        for (RecursiveRule rule : ours.rules()) {
            assertSame(
                    "action at " + rule.at().line(),
                    rule.action().ops(),
                    theirs.rules().get(rule.index() - 1).action().ops());
        }
        for (int i = 0; i < ours.outputs().size(); i++) {
            assertSame(
                    "output " + i,
                    ours.outputs().get(i).ops(),
                    theirs.outputs().get(i).ops());
        }
    }

    /** Shows only the first difference, as the texts are long. */
    static void assertSame(String what, String ours, String theirs) {
        int at = Arrays.mismatch(ours.toCharArray(), theirs.toCharArray());
        if (at >= 0) {
            throw new AssertionError(what + " differs at " + at + "\n  ours:   " + around(ours, at) + "\n  native: "
                    + around(theirs, at));
        }
    }

    private static String around(String text, int at) {
        return text.substring(Math.max(0, at - 80), Math.min(text.length(), at + 80))
                .replaceAll("\\p{Cc}", "·");
    }
}
