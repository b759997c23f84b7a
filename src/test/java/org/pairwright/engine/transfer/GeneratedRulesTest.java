package org.pairwright.engine.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

/** Compares the stages with the native programs on generated rules and streams. */
@Tag("slow")
@ParameterizedClass
@EnumSource(ApertiumRelease.class)
class GeneratedRulesTest {
    @Parameter
    ApertiumRelease release;

    private static final int SEEDS = Integer.getInteger("transfer.seeds", 10);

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
            Native.run(release, "", "apertium-preprocess-transfer", rules, compiled);
            boolean nullFlush = seed % 2 == 0;
            RandomStreams streams = new RandomStreams(pick, seed % 4 != 3);
            boolean keepsCase = release == ApertiumRelease.V3_9 && seed % 5 < 2;
            TransferDialect dialect = new TransferDialect(release, keepsCase);
            String input = level == Level.TRANSFER ? streams.words(flag.equals("-b"), strays) : streams.chunks();
            Object[] command = Stream.of(
                            "apertium-" + LetterCase.lower(level.name()),
                            flag,
                            keepsCase ? "-w" : "",
                            nullFlush ? "-z" : "",
                            rules,
                            compiled)
                    .filter(argument -> !argument.equals(""))
                    .toArray();
            String expected = Native.run(release, input, command);

            XmlElement root = Xml.read(rules);
            TransferStage.Options options = new TransferStage.Options(
                    flag.equals("-b") ? TransferStage.Input.TRANSLATED : TransferStage.Input.MONOLINGUAL, nullFlush);
            Stage fresh = new TransferStage(TransferRules.compile(root, dialect), options);
            Stage installed =
                    new TransferStage(TransferRules.installed(root, BinaryInput.open(compiled), dialect), options);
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
            assertThat(TransferRules.differencesFromFreshBuild(root, BinaryInput.open(compiled), release))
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
        Native.run(release, "", "apertium-preprocess-transfer", rules, compiled);
        Stage stage = new TransferStage(
                TransferRules.compile(Xml.read(rules), TransferDialect.of(release)),
                new TransferStage.Options(TransferStage.Input.MONOLINGUAL, false));

        assertThat(Stages.run(stage, input))
                .isEqualTo(Native.run(release, input, "apertium-interchunk", rules, compiled));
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
        Native.run(release, "", "apertium-preprocess-transfer", rules, compiled);
        Stage stage = new TransferStage(
                TransferRules.compile(Xml.read(rules), TransferDialect.of(release)),
                new TransferStage.Options(TransferStage.Input.MONOLINGUAL, false));

        assertThat(Stages.run(stage, input))
                .isEqualTo(Native.run(release, input, "apertium-transfer", "-n", rules, compiled));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aShiftBySeveralWordsAndATwiceDefinedCategoryGiveTheNativeBytes(int shift) throws IOException {
        Path rules = Files.writeString(folder.resolve("rules.xml"), """
                <transfer>
                  <section-def-cats>
                    <def-cat n="a"><cat-item tags="a"/></def-cat>
                    <def-cat n="b"><cat-item tags="c"/></def-cat><def-cat n="b"><cat-item tags="b..*"/><cat-item tags="b"/></def-cat>
                  </section-def-cats>
                  <section-rules>
                    <rule><pattern><pattern-item n="a"/><pattern-item n="b"/><pattern-item n="b"/></pattern>
                      <action><out><lu><lit v="three"/></lu></out><reject-current-rule shifting="%d"/></action></rule>
                    <rule><pattern><pattern-item n="b"/></pattern><action><out><lu><lit v="one"/></lu></out></action></rule>
                  </section-rules>
                </transfer>
                """.formatted(shift));
        String input = "^a<a>$[1]^b<b>$ ^b<b><1/2>$[2]^c<c>$ ^a<a>$ ^b<b>$[3]^b<b>$[4]^b<b>$ ^a<a>$ ^b<b>$ ^b<b>$\n";

        assertThat(ours(input, "apertium-transfer", "-n", rules)).isEqualTo(theirs(input, "-n", rules));
    }

    @Test
    void transferWithItsOwnDictionaryGivesTheNativeBytes() throws IOException {
        Path rules = Files.writeString(folder.resolve("rules.xml"), """
                <transfer>
                  <section-def-cats><def-cat n="n"><cat-item tags="n.*"/></def-cat></section-def-cats>
                  <section-rules><rule><pattern><pattern-item n="n"/></pattern><action><out><lu>
                    <get-case-from pos="1"><lit v="a@b"/></get-case-from><clip pos="1" side="tl" part="whole" queue="no"/>
                  </lu></out></action></rule></section-rules>
                </transfer>
                """);
        Path source = Files.writeString(folder.resolve("a.dix"), """
                <dictionary><sdefs><sdef n="n"/><sdef n="v"/><sdef n="pl"/></sdefs><section id="m" type="standard">
                  <e><p><l>cat<s n="n"/></l><r>gato<s n="n"/></r></p></e><e><p><l>of</l><r>de</r></p></e>
                  <e><p><l>go<s n="v"/></l><r>ir<s n="v"/></r></p></e><e><p><l>go<s n="v"/></l><r>andar<s n="v"/></r></p></e>
                </section></dictionary>""");
        Path dictionary = folder.resolve("a.bin");
        Native.run(release, "", "lt-comp", "lr", source, dictionary);
        Path compiled = folder.resolve("rules.bin");
        Native.run(release, "", "apertium-preprocess-transfer", rules, compiled);
        String input = "^Cat<n><pl>$ ^cat<n>$ ^of$ ^off$ ^GO<v><pl><x>$ ^dog<n><pl>$ ^*zzz$\n";

        assertThat(ours(input, "apertium-transfer", rules, compiled, dictionary))
                .isEqualTo(Native.run(release, input, "apertium-transfer", rules, compiled, dictionary));
    }

    private String theirs(String input, String flag, Path rules) {
        Path compiled = folder.resolve("rules.bin");
        Native.run(release, "", "apertium-preprocess-transfer", rules, compiled);
        return Native.run(release, input, "apertium-transfer", flag, rules, compiled);
    }

    private String ours(String input, Object... command) {
        return Cli.run(
                release,
                input,
                Stream.concat(Stream.of("stage"), Stream.of(command)).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-z", "-n", "-e", "-enz"})
    void pretransferGivesTheNativeBytes(String flags) {
        String input = new RandomStreams(new RandomChoices(flags.hashCode()), true).joinedWords();
        Stage stage = new Pretransfer(new Pretransfer.Options(flags.contains("n"), flags.contains("e"), release));

        assertThat(Stages.run(stage, input)).isEqualTo(Native.run(release, input, "apertium-pretransfer", flags));
    }

    @Test
    void posttransferGivesTheNativeBytes() {
        String input = new RandomStreams(new RandomChoices(1), true)
                .words(false, false)
                .replace("a b", "a   b");

        assertThat(Stages.run(new Posttransfer(), input))
                .isEqualTo(Native.run(release, input, "apertium-posttransfer", "-z"));
    }
}
