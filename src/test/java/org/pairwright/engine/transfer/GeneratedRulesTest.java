package org.pairwright.engine.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

/** Compares the stages with the native programs on generated rules and streams. */
class GeneratedRulesTest {
    private static final int SEEDS = Integer.getInteger("transfer.seeds", 16);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"TRANSFER, -b", "TRANSFER, -n", "INTERCHUNK, ''", "POSTCHUNK, ''"})
    void rulesGiveTheNativeBytes(Level level, String flag) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomChoices pick = new RandomChoices(31L * seed + flag.hashCode());
            // The two slips are kept apart: we do not let a position past the pattern reach a stray dollar.
            boolean strays = seed % 3 == 0;
            Path rules = Files.writeString(folder.resolve("rules.xml"), new RandomRules(pick, level, !strays).file());
            Path compiled = folder.resolve("rules.bin");
            Native.run("", "apertium-preprocess-transfer", rules, compiled);
            boolean nullFlush = seed % 2 == 0;
            RandomStreams streams = new RandomStreams(pick, seed % 4 != 3);
            String input = level == Level.TRANSFER ? streams.words(flag.equals("-b"), strays) : streams.chunks();
            Object[] command = Stream.of(
                            "apertium-" + LetterCase.lower(level.name()), flag, nullFlush ? "-z" : "", rules, compiled)
                    .filter(argument -> !argument.equals(""))
                    .toArray();
            String expected = Native.run(input, command);

            XmlElement root = Xml.read(rules);
            TransferStage.Options options = new TransferStage.Options(
                    flag.equals("-b") ? TransferStage.Input.TRANSLATED : TransferStage.Input.MONOLINGUAL, nullFlush);
            Stage fresh = new TransferStage(TransferRules.compile(root), options);
            Stage installed = new TransferStage(TransferRules.installed(root, BinaryInput.open(compiled)), options);
            // Later runs play back what the rules did in the earlier ones.
            for (int run = 0; run < 4; run++) {
                assertThat(Stages.run(fresh, input))
                        .as("seed %d, run %d", seed, run)
                        .isEqualTo(expected);
            }
            assertThat(Stages.run(installed, input))
                    .as("installed, seed %d", seed)
                    .isEqualTo(expected);
            assertThat(Traced.run(input, fresh).text())
                    .as("traced, seed %d", seed)
                    .isEqualTo(expected);
            assertThat(TransferRules.differencesFromFreshBuild(root, BinaryInput.open(compiled)))
                    .isEmpty();
        }
    }

    /** Generated rules reach these too seldom: a sigma before a colon, and a NUL in a blank. */
    @ParameterizedTest
    @ValueSource(strings = {"^ΟΣ:c<n>{^a$}$ ^b<n>{^b$}$", "^a<n>{^a$}$ x\0y ^b<n>{^b$}$"})
    void rareChangesOfCaseGiveTheNativeBytes(String input) throws IOException {
        Path rules = Files.writeString(folder.resolve("rules.xml"), """
                <interchunk>
                  <section-def-cats><def-cat n="n"><cat-item tags="n"/></def-cat></section-def-cats>
                  <section-def-vars><def-var n="v"/></section-def-vars>
                  <section-rules><rule>
                    <pattern><pattern-item n="n"/><pattern-item n="n"/></pattern>
                    <action>
                      <let><var n="v"/><concat><clip pos="1" part="lem"/><b/></concat></let>
                      <modify-case><var n="v"/><lit v="Aa"/></modify-case>
                      <out><chunk><var n="v"/><clip pos="1" part="chcontent"/></chunk></out>
                    </action>
                  </rule></section-rules>
                </interchunk>
                """);
        Path compiled = folder.resolve("rules.bin");
        Native.run("", "apertium-preprocess-transfer", rules, compiled);
        Stage stage = new TransferStage(
                TransferRules.compile(Xml.read(rules)),
                new TransferStage.Options(TransferStage.Input.MONOLINGUAL, false));

        assertThat(Stages.run(stage, input)).isEqualTo(Native.run(input, "apertium-interchunk", rules, compiled));
    }

    /** Apertium then skips to the end of the match that shifted, and loses the words and the blank on the way. */
    @ParameterizedTest
    @ValueSource(strings = {"^a<a>$[1]^b<b>$[2]^c<c>$[3]", "^a<a>$[1]^b<b>$[2]", "^a<a>$[1]^b<b>$[2]^b<b>$[3]^b<b>$"})
    void aRejectionStraightAfterAShiftGivesTheNativeBytes(String input) throws IOException {
        Path rules = Files.writeString(folder.resolve("rules.xml"), """
                <transfer>
                  <section-def-cats>
                    <def-cat n="a"><cat-item tags="a"/></def-cat><def-cat n="b"><cat-item tags="b"/></def-cat>
                  </section-def-cats>
                  <section-rules>
                    <rule><pattern><pattern-item n="a"/><pattern-item n="b"/></pattern>
                      <action><reject-current-rule shifting="yes"/></action></rule>
                    <rule><pattern><pattern-item n="b"/></pattern>
                      <action><reject-current-rule shifting="no"/></action></rule>
                  </section-rules>
                </transfer>
                """);
        Path compiled = folder.resolve("rules.bin");
        Native.run("", "apertium-preprocess-transfer", rules, compiled);
        Stage stage = new TransferStage(
                TransferRules.compile(Xml.read(rules)),
                new TransferStage.Options(TransferStage.Input.MONOLINGUAL, false));

        assertThat(Stages.run(stage, input)).isEqualTo(Native.run(input, "apertium-transfer", "-n", rules, compiled));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-z", "-n", "-e", "-enz"})
    void pretransferGivesTheNativeBytes(String flags) {
        String input = new RandomStreams(new RandomChoices(flags.hashCode()), true).joinedWords();
        Stage stage = new Pretransfer(new Pretransfer.Options(flags.contains("n"), flags.contains("e")));

        assertThat(Stages.run(stage, input)).isEqualTo(Native.run(input, "apertium-pretransfer", flags));
    }

    @Test
    void posttransferGivesTheNativeBytes() {
        String input = new RandomStreams(new RandomChoices(1), true)
                .words(false, false)
                .replace("a b", "a   b");

        assertThat(Stages.run(new Posttransfer(), input)).isEqualTo(Native.run(input, "apertium-posttransfer", "-z"));
    }
}
