package org.pairwright.engine.anaphora;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.source.Xml;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

@Tag("slow")
class AnaphoraAgainstNativeTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 24));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void generatedRulesResolveAsNativeDoes(long seed) throws IOException {
        GeneratedArx generated = new GeneratedArx(seed);
        Path rules = Files.writeString(folder.resolve("a.arx"), generated.file());
        String input = generated.stream();
        boolean flushes = seed % 3 != 0;
        String expected = Native.run(
                seed % 2 == 0 ? ApertiumRelease.V3_8 : ApertiumRelease.V3_9,
                input,
                "apertium-anaphora",
                flushes ? "-z" : "--",
                rules);
        Stage stage = new AnaphoraStage(AnaphoraRules.read(Xml.read(rules)), flushes);

        assertThat(Stages.run(stage, input)).isEqualTo(expected);
        assertThat(Stages.run(stage, input, event -> {})).isEqualTo(expected);
    }
}
