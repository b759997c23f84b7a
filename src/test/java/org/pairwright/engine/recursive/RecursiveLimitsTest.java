package org.pairwright.engine.recursive;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.recursive.program.BytecodeReader;
import org.pairwright.engine.recursive.run.RecursiveOptions;
import org.pairwright.engine.recursive.run.RecursiveRunner;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.InputException;
import org.pairwright.testing.Dice;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;
import org.pairwright.testing.Stages;

/** Damaged and hostile rules end in an error for the user, and in nothing else. */
@Tag("slow")
class RecursiveLimitsTest {
    private static final int SEEDS = Integer.getInteger("rtx.seeds", 12);
    private static final String NOUN = "^oar<n>/pala<n>$ ";

    @TempDir
    Path folder;

    @Test
    void damagedSourcesAreRefusedOrRun() {
        for (int seed = 0; seed < 25 * SEEDS; seed++) {
            Dice dice = new Dice(seed);
            RtxGenerator generator = new RtxGenerator(seed);
            StringBuilder text = new StringBuilder(seed % 5 == 0 ? new XmlGenerator(seed).rules() : generator.rules());
            int at = dice.below(text.length());
            int from = dice.below(text.length());
            text.replace(
                    at,
                    at + dice.below(4),
                    dice.oneIn(2)
                            ? dice.pick(
                                    "", "(", ")", "{", "}", "[", "\"", "9", "0", "$", "%", "|", ";", "_", "<", "@", "*",
                                    "\\", "\0")
                            : text.substring(from, Math.min(text.length(), from + dice.below(12))));

            assertEndsWell(seed, () -> Stages.run(RtxRules.stage(text.toString()), generator.input(), new Recorded()));
        }
    }

    @Test
    void damagedBytecodeIsRefusedOrRuns() throws IOException {
        Requirements.program("rtx-comp");
        Files.writeString(folder.resolve("a.rtx"), """
                g = (GD m) m f @mf; k = sg pl; g > k : m sg, f pl; n: _.g.k; a: _.g; A: _.g; B: _;
                A -> %n ?(1.k = sg) [$%x=1.g] { 1[k=1.g] } | a %n { 2 _ 1[g=(if ($%x = f) m else 2.g)] } ;
                B -> A A [$$u=1] { $$u + of@pr _ %2 } ;
                """);
        Native.runIn(folder, "", "rtx-comp", "a.rtx", "a.bin");
        byte[] whole = Files.readAllBytes(folder.resolve("a.bin"));
        String input = new RtxGenerator(1).input();
        for (int seed = 0; seed < 50 * SEEDS; seed++) {
            Dice dice = new Dice(seed);
            byte[] bytes = Arrays.copyOf(whole, dice.oneIn(10) ? 1 + dice.below(whole.length) : whole.length);
            bytes[dice.below(bytes.length)] = (byte) dice.below(dice.oneIn(2) ? 64 : 256);

            assertEndsWell(
                    seed,
                    () -> Stages.run(
                            new RecursiveStage(
                                    RecursiveRunner.of(BytecodeReader.read(Path.of("a.bin"), bytes)),
                                    RecursiveOptions.of(ApertiumRelease.V3_9, "a", "")),
                            input,
                            new Recorded()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            N -> n {1}; N -> N {1};                          # 1  # without end
            N -> n {1} | N N {1 _ 2} | N N N {1 _ 2 _ 3};    # 40 # too many parses
            N -> n {1} | N n {1 _ 1};                        # 40 # over a million words
            m: (always 1(m)); N -> n {1(m)};                 # 1  # call themselves
            N -> n {1} | N n {1 _ 2};                        # 1100 # more than 1000 deep
            """)
    void rulesThatRunAwayAreStoppedAtTheirLine(String rules, int words, String problem) {
        assertThatThrownBy(() -> Stages.run(RtxRules.stage("n: _; N: _;\n" + rules), NOUN.repeat(words)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("rules.rtx:2", problem);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> RtxRules.stage("n: _; N: _;\nN -> n ?" + "(".repeat(100_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("rules.rtx:2");
    }

    private static void assertEndsWell(int seed, ThrowingCallable run) {
        Throwable thrown = catchThrowable(run);
        if (thrown != null && !(thrown instanceof InputException)) {
            throw new AssertionError("seed " + seed, thrown);
        }
    }
}
