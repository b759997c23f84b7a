package org.pairwright.engine.tagger.unigram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.tagger.GeneratedReadings;
import org.pairwright.engine.tagger.TaggerOptions;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.source.InputException;
import org.pairwright.testing.Dice;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

class UnigramAgainstNativeTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTrainedModelChoosesAsNativeDoes(long seed) throws IOException {
        Dice dice = new Dice(seed);
        ApertiumRelease release = seed % 2 == 0 ? ApertiumRelease.V3_8 : ApertiumRelease.V3_9;
        int kind = 1 + (int) seed % 3;
        Path corpus = Files.writeString(folder.resolve("corpus"), GeneratedReadings.stream(dice, 60, true));
        Path model = folder.resolve("a.prob");
        Native.run(release, "", "apertium-tagger", "-s0", "-u" + kind, model, corpus);
        String input = GeneratedReadings.stream(dice, 300, false);
        String flags = "-g" + dice.pick("", "p", "f", "mz", "pfm");
        String expected = Native.run(release, input, "apertium-tagger", flags, "-u" + kind, model);
        Stage stage = new UnigramStage(
                UnigramModel.read(BinaryInput.open(model), kind),
                new TaggerOptions(flags.contains("p"), flags.contains("f"), flags.contains("m"), flags.contains("z")),
                release);

        assertThat(Stages.run(stage, input)).isEqualTo(expected);
        assertThat(Stages.run(stage, input, event -> {})).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "a",
        "a/",
        "/a<n>",
        "a/a",
        "a/<n>",
        "a/a<>",
        "a/a<n>b",
        "a/a<n># b<pl>",
        "a/a<n>/*a",
        "+/+<n>",
        "a/a+b<n>",
        "a/a<n>+"
    })
    void aMalformedWordStopsUsWhereItStopsNative(String form) throws IOException {
        Path model = Files.write(folder.resolve("empty.prob"), new byte[] {1, 0});
        for (ApertiumRelease release : ApertiumRelease.values()) {
            Stage stage = new UnigramStage(UnigramModel.read(BinaryInput.open(model), 1), TaggerOptions.PLAIN, release);
            String input = "^" + form + "$\n";
            Native.Result result = Native.attempt(release, folder, input, "apertium-tagger", "-gu1", model);
            if (result.status() == 0) {
                assertThat(Stages.run(stage, input)).isEqualTo(result.out());
            } else {
                assertThatThrownBy(() -> Stages.run(stage, input))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(input.strip());
            }
        }
    }

    @Test
    void aDroppedReadingSaysWhatItScored() throws IOException {
        Path model = folder.resolve("a.prob");
        Native.run(
                "",
                "apertium-tagger",
                "-s0",
                "-u1",
                model,
                Files.writeString(folder.resolve("corpus"), "^a/a<v>$ ^a/a<v>$\n"));
        List<TraceEvent> events = new ArrayList<>();

        Stages.run(
                new UnigramStage(
                        UnigramModel.read(BinaryInput.open(model), 1), TaggerOptions.PLAIN, ApertiumRelease.V3_8),
                "^b/b<n>$ ^a/a<n>/a<v>$",
                events::add);

        assertThat(events)
                .containsExactly(new TraceEvent.Dropped(
                        1, "a<n>", "the tagger scores it 1, and the chosen reading 3", List.of()));
    }
}
