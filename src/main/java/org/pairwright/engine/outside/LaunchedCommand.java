package org.pairwright.engine.outside;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.stage.StageCall;

/** A command and the folder that it runs in. */
record LaunchedCommand(StageCall call, Path folder) {
    List<String> command() {
        return call.call().words();
    }

    String program() {
        return Environment.without(command()).get(0);
    }

    boolean asksForNullFlush() {
        return call.arguments().has('z') || command().contains("-z");
    }

    /** Differs once a file that the command names has been rewritten, which a running program would not notice. */
    List<Long> fileVersions() {
        List<Long> versions = new ArrayList<>();
        for (String argument : call.call().arguments()) {
            File file = new File(argument).isAbsolute() ? new File(argument) : new File(folder.toFile(), argument);
            versions.add(file.lastModified());
            versions.add(file.length());
        }
        return versions;
    }
}
