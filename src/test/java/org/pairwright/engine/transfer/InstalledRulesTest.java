package org.pairwright.engine.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.dictionary.Dictionary;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.source.InputException;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;
import org.pairwright.testing.Stages;

class InstalledRulesTest {
    private static final String RULES =
            "<transfer><section-def-cats><def-cat n='c'><cat-item tags='n.*'/></def-cat></section-def-cats>"
                    + "<section-rules>" + RuleFiles.rule("c", "<out><lu><lit v='hit'/></lu></out>")
                    + "</section-rules></transfer>";

    @TempDir
    Path folder;

    @Test
    void anOlderCompilersAttributesAreUsedAndReported() {
        Path source = Requirements.installed("apertium-br-fr/apertium-br-fr.br-fr.t1x");
        Path compiled = Requirements.installed("apertium-br-fr/br-fr.t1x.bin");
        String input = "^an<det><def><sp>/le<det><def><GD><ND>$ ^UE<n><acr><f><sg>/UE<n><acr><f><sg>$\n";
        XmlElement root = Xml.read(source);

        String installed = Stages.run(
                RuleFiles.stage(TransferRules.installed(
                        root, BinaryInput.open(compiled), TransferDialect.of(ApertiumRelease.V3_8))),
                input);

        assertThat(installed).isEqualTo(Native.run(input, "apertium-transfer", "-b", source, compiled));
        assertThat(installed)
                .isNotEqualTo(Stages.run(
                        RuleFiles.stage(TransferRules.compile(root, TransferDialect.of(ApertiumRelease.V3_8))), input));
        assertThat(TransferRules.differencesFromFreshBuild(root, BinaryInput.open(compiled), ApertiumRelease.V3_8))
                .contains("From <n><acr>, attribute \"a_nom\" takes <n> as installed, but <n><acr> in a fresh build.");
    }

    @Test
    void aStaleBinarysPatternsAreUsedAndReported() throws IOException {
        Path compiled = build();
        XmlElement edited = RuleFiles.parse(RULES.replace("n.*", "adj"));

        Stage installed = RuleFiles.stage(
                TransferRules.installed(edited, BinaryInput.open(compiled), TransferDialect.of(ApertiumRelease.V3_8)));

        assertThat(Stages.run(installed, "^a<n><sg>/a$ ^b<adj>/b$")).isEqualTo("^hit$ ^b$");
        assertThat(TransferRules.differencesFromFreshBuild(edited, BinaryInput.open(compiled), ApertiumRelease.V3_8))
                .containsExactlyInAnyOrder(
                        "The words *<n><*> go to rule 1 as installed, but no rule in a fresh build.",
                        "The words *<adj> go to no rule as installed, but rule 1 in a fresh build.");
    }

    @Test
    void aBinaryCutShortAnywhereIsRefused() throws IOException {
        Path compiled = build();
        byte[] bytes = Files.readAllBytes(compiled);
        XmlElement root = RuleFiles.parse(RULES);

        for (int length = 0; length < bytes.length; length++) {
            BinaryInput cut = new BinaryInput(compiled, Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> TransferRules.installed(root, cut, TransferDialect.of(ApertiumRelease.V3_8)))
                    .isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"eng-spa", "spa-eng"})
    void everyTransferStageOfARealPairGivesTheNativeBytes(String mode) throws IOException {
        Path text = Requirements.shared("data/europarl/dev." + mode.substring(0, 3));
        String pair = Requirements.installed("apertium-eng-spa") + "/";
        String stream = Native.run(String.join("\n", Files.readAllLines(text).subList(0, 100)), "apertium-destxt");
        stream = Native.run(stream, "lt-proc", pair + mode + ".automorf.bin");
        stream = Native.run(stream, "apertium-tagger", "-g", pair + mode + ".prob");
        stream = Native.run(Native.run(stream, "apertium-pretransfer"), "lt-proc", "-b", pair + mode + ".autobil.bin");
        for (String level : List.of(".t1x", ".t2x", ".t3x")) {
            Path source = Path.of(pair + "apertium-eng-spa." + mode + level);
            Path compiled = Path.of(pair + mode + level + ".bin");
            XmlElement root = Xml.read(source);
            String expected = root.is("transfer")
                    ? Native.run(stream, "apertium-transfer", "-b", source, compiled)
                    : Native.run(stream, "apertium-" + root.name(), source, compiled);

            assertThat(Stages.run(
                            RuleFiles.stage(TransferRules.compile(root, TransferDialect.of(ApertiumRelease.V3_8))),
                            stream))
                    .isEqualTo(expected);
            assertThat(Stages.run(
                            RuleFiles.stage(TransferRules.installed(
                                    root, BinaryInput.open(compiled), TransferDialect.of(ApertiumRelease.V3_8))),
                            stream))
                    .isEqualTo(expected);
            stream = expected;
        }
    }

    @Test
    void theOldFormLooksWordsUpAsTheNativeProgramDoes() {
        Path source = Requirements.installed("apertium-eng-spa/apertium-eng-spa.spa-eng.t1x");
        Path compiled = source.resolveSibling("spa-eng.t1x.bin");
        Path bilingual = source.resolveSibling("spa-eng.autobil.bin");
        String input = "^El<det><def><m><pl>$ ^perro<n><m><pl>$ ^zzz<adj>$ ^*Qq$ ^comer<vblex><pri><p3><pl>$\n";
        BilingualDictionary lookup =
                BilingualDictionary.of(Dictionary.of(CompiledDictionary.read(BinaryInput.open(bilingual)))
                        .lexicon());
        Stage stage = new TransferStage(
                TransferRules.compile(Xml.read(source), TransferDialect.of(ApertiumRelease.V3_8)),
                new TransferStage.Options(new TransferStage.Input.LookedUp(lookup), false));

        assertThat(Stages.run(stage, input))
                .isEqualTo(Native.run(input, "apertium-transfer", source, compiled, bilingual));
    }

    private Path build() throws IOException {
        Path compiled = folder.resolve("rules.bin");
        Native.run("", "apertium-preprocess-transfer", Files.writeString(folder.resolve("rules.t1x"), RULES), compiled);
        return compiled;
    }
}
