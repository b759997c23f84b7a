package org.pairwright.engine.tagger.perceptron;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.UnsupportedException;
import org.pairwright.engine.tagger.GeneratedReadings;
import org.pairwright.engine.tagger.TaggerOptions;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.testing.Dice;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;
import org.pairwright.testing.Stages;

@Tag("slow")
class PerceptronAgainstNativeTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 24));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aGeneratedModelChoosesAsNativeDoes(long seed) throws IOException {
        Dice dice = new Dice(seed);
        Path model = Files.write(folder.resolve("a.prob"), GeneratedPerceptron.bytes(seed));

        compare(
                seed % 2 == 0 ? ApertiumRelease.V3_8 : ApertiumRelease.V3_9,
                dice.pick("", "p", "f", "mz", "pfm"),
                model,
                GeneratedReadings.stream(dice, 150, false));
    }

    @Test
    void anInstalledModelWithATagsetChoosesAsNativeDoes() throws IOException {
        Path pair = Requirements.installed("apertium-eng-cat");
        List<String> lines =
                Files.readAllLines(Requirements.shared("data/ntrex/text.eng")).subList(0, 10);
        String text = Native.run(String.join("\n", lines) + "\n", "apertium-destxt");

        compare(
                ApertiumRelease.V3_8,
                "",
                pair.resolve("eng-cat.prob"),
                Native.run(text, "lt-proc", "-w", pair.resolve("eng-cat.automorf.bin")));
    }

    @Test
    void aDroppedReadingSaysWhatItScored() {
        Stage stage = new PerceptronStage(
                PerceptronModel.read(Requirements.installed("apertium-eng-cat/eng-cat.prob")),
                TaggerOptions.PLAIN,
                ApertiumRelease.V3_8);
        List<TraceEvent> events = new ArrayList<>();

        Stages.run(stage, "^./.<sent>$ ^the/the<det><def><sp>$ ^walk/walk<vblex><inf>/walk<n><sg>$", events::add);

        assertThat(events).singleElement().isInstanceOfSatisfying(TraceEvent.Dropped.class, dropped -> {
            assertThat(dropped.word() + dropped.reading()).isEqualTo("2walk<vblex><inf>");
            assertThat(dropped.why()).matches("the tagger scores it -?[\\d.]+ here, and the chosen reading -?[\\d.]+");
        });
    }

    @Test
    void anInstructionThatWeLackIsRefusedByName() throws IOException {
        byte[] oneFeature = {1, 4, 0, 0, 1, 1, 1, 1, 1, 45, 0, 0, 0, 0};
        Path model = Files.write(folder.resolve("a.prob"), oneFeature);

        assertThatThrownBy(() -> PerceptronModel.read(model))
                .isInstanceOf(UnsupportedException.class)
                .hasMessageContaining("FILTERIN");
    }

    private static void compare(ApertiumRelease release, String flags, Path model, String input) {
        String expected = Native.run(release, input, "apertium-tagger", "-gx" + flags, model);
        Stage stage = new PerceptronStage(
                PerceptronModel.read(model),
                new TaggerOptions(flags.contains("p"), flags.contains("f"), flags.contains("m"), flags.contains("z")),
                release);

        assertThat(Stages.run(stage, input)).isEqualTo(expected);
        assertThat(Stages.run(stage, input, event -> {})).isEqualTo(expected);
    }
}
