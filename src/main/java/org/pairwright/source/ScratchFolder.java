package org.pairwright.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A new folder for passing files, which goes with all that is in it when it is closed. */
public record ScratchFolder(Path path) implements AutoCloseable {
    /** Among the system's temporary files. */
    public static ScratchFolder temporary() {
        try {
            return new ScratchFolder(Files.createTempDirectory("pairwright").toAbsolutePath());
        } catch (IOException e) {
            throw InputException.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException | UncheckedIOException e) {
            // It has been moved into place, or is left over, which harms nothing.
        }
    }
}
