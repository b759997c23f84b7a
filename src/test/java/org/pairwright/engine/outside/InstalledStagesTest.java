package org.pairwright.engine.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.stage.Stage;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;
import org.pairwright.testing.Stages;

/** The outside stages of an installed pair against their programs, each on the real output of the stages before. */
class InstalledStagesTest {
    private static final int LINES = 6;

    @Test
    void englishToCatalanGivesTheNativeBytes() throws IOException {
        Path folder = Requirements.installed("apertium-eng-cat");
        List<String> lines =
                Files.readAllLines(Requirements.shared("data/ntrex/text.eng")).subList(0, LINES);
        String text =
                Native.run(String.join("\n", lines) + "\n", "apertium-destxt").replace("[\n]", "[\n]\0");
        try (OutsidePrograms programs = new OutsidePrograms()) {
            for (String call : List.of("lt-proc -w eng-cat.automorf.bin", "cg-proc -w eng-cat.rlx.bin")) {
                List<String> command = List.of(call.split(" ", 0));
                List<String> flushing = new ArrayList<>(command);
                flushing.add(1, "-z");
                String output = Native.runIn(folder, text, flushing.toArray());
                if (call.startsWith("cg-proc")) {
                    assertThat(Stages.run(Scripts.stage(programs, flushing, folder), text))
                            .isEqualTo(output);
                    compareLines(Scripts.stage(programs, command, folder), command, folder, text);
                }
                text = output;
            }
        }
    }

    private static void compareLines(Stage stage, List<String> command, Path folder, String text) {
        List<String> lines = List.of(text.split("\0", 0));
        List<String> alone = lines.stream()
                .map(line -> Native.runIn(folder, line, command.toArray()))
                .toList();
        String running = String.join("", lines).repeat(8);

        assertThat(lines.parallelStream().map(line -> Stages.run(stage, line))).containsExactlyElementsOf(alone);
        assertThat(lines.stream().map(line -> Traced.run(stage, line).text())).containsExactlyElementsOf(alone);
        assertThat(Stages.run(stage, running)).isEqualTo(Native.runIn(folder, running, command.toArray()));
    }
}
