package org.pairwright.engine.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.Stage;
import org.pairwright.testing.Requirements;

/** Small programs that behave, or misbehave, as a test needs. */
final class Scripts {
    private Scripts() {}

    static List<String> write(Path folder, String body) throws IOException {
        Requirements.program("sh");
        return List.of(
                "sh",
                Files.writeString(Files.createTempFile(folder, "program", ".sh"), body + "\n")
                        .toString());
    }

    /** The live processes whose command names something in the folder. */
    static List<ProcessHandle> running(Path folder) {
        return ProcessHandle.current()
                .descendants()
                .filter(process -> process.info().commandLine().orElse("").contains(folder.toString()))
                .toList();
    }

    static Stage stage(OutsidePrograms programs, List<String> command, Path folder) {
        return programs.stage(StageTypes.parse(ProgramCall.of(command)), folder, false);
    }

    static boolean isHarmless(List<String> command, Path folder) {
        return StageTypes.parse(ProgramCall.of(command)).isHarmless(folder);
    }
}
