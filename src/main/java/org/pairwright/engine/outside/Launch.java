package org.pairwright.engine.outside;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A command and the folder that it runs in. */
record Launch(List<String> command, Path folder) {
    Launch {
        command = List.copyOf(command);
    }

    String program() {
        return Environment.without(command).get(0);
    }

    boolean asksForNullFlush() {
        return KnownCall.of(command).map(call -> call.has('z')).orElse(command.contains("-z"));
    }

    /** Differs once a file that the command names has been rewritten, which a running program would not notice. */
    List<Long> fileVersions() {
        List<Long> versions = new ArrayList<>();
        for (String argument : command.subList(1, command.size())) {
            File file = new File(argument).isAbsolute() ? new File(argument) : new File(folder.toFile(), argument);
            versions.add(file.lastModified());
            versions.add(file.length());
        }
        return versions;
    }
}
