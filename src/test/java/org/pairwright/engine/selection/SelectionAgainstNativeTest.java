package org.pairwright.engine.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.source.InputException;
import org.pairwright.source.Xml;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

@ParameterizedClass
@EnumSource(ApertiumRelease.class)
@Tag("slow")
class SelectionAgainstNativeTest {
    @Parameter
    ApertiumRelease release;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void generatedRulesChooseAsNativeDoesFromSourceAndCompiled(long seed) throws IOException {
        GeneratedRules generated = new GeneratedRules(seed, release);
        Path source = Files.writeString(folder.resolve("rules.lrx"), generated.file());
        Path compiled = folder.resolve("rules.bin");
        Native.run(release, "", "lrx-comp", source, compiled);
        String input = generated.stream();
        SelectionOptions options = new SelectionOptions(seed % 3 != 0, false, release);
        String expected = Native.run(release, input, "lrx-proc", options.nullFlush() ? "-z" : "-m", compiled);

        for (SelectionRules rules : List.of(SelectionRules.compile(Xml.read(source)), SelectionRules.read(compiled))) {
            Stage stage = new SelectionStage(rules, options);
            assertThat(Stages.run(stage, input)).isEqualTo(expected);
            assertThat(Stages.run(stage, input, event -> {})).isEqualTo(expected);
        }
    }

    @Test
    void compiledRuleIsTracedByItsNumberAndWhatItDoes() throws IOException {
        List<TraceEvent> events = new ArrayList<>();
        Stage stage = new SelectionStage(SelectionRules.read(compiledExample()), new SelectionOptions(false));

        Stages.run(stage, "^dry<adj>/seco<adj>$ ^bank<n>/banco<n><m>/orilla<n><f>$", events::add);

        assertThat(events)
                .endsWith(new TraceEvent.RuleApplied(new RuleRef(2, "select orilla<n><*>", null), 0, 2))
                .hasSize(2);
    }

    @Test
    void compiledFileCutAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(compiledExample());
        for (int length = 0; length < whole.length; length++) {
            Path cut = Files.write(folder.resolve("cut.bin"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> SelectionRules.read(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut.bin: error: The file is cut short");
        }
    }

    private Path compiledExample() throws IOException {
        Path source = Files.writeString(folder.resolve("example.lrx"), """
                <rules>
                  <rule><match lemma="rich"/><match lemma="bank"><remove lemma="orilla"/></match></rule>
                  <rule><match lemma="dry"/><match lemma="bank"><select lemma="orilla" tags="n.*"/></match></rule>
                </rules>""");
        Path compiled = folder.resolve("example.bin");
        Native.run(release, "", "lrx-comp", source, compiled);
        return compiled;
    }
}
