package org.pairwright.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What some tests need from the machine. Without it they skip with a reason, or fail under {@code CI=true}. */
public final class Requirements {
    private Requirements() {}

    /** A file or folder of the measurement data, which is kept beside the checkout. */
    public static Path shared(String name) {
        Path path = Path.of("..", "shared", name).toAbsolutePath().normalize();
        require(Files.exists(path), "needs ../shared/" + name);
        return path;
    }

    /** A file or folder of a Debian pair, such as {@code apertium-eng-spa/eng-spa.prob}. */
    public static Path installed(String name) {
        Path path = Path.of("/usr/share/apertium", name);
        require(Files.exists(path), "needs " + path + " from Debian's Apertium packages");
        return path;
    }

    public static void program(String name) {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator, 0))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
        require(found, "needs the program " + name);
    }

    private static void require(boolean met, String reason) {
        if (!met && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("This test " + reason);
        }
        assumeTrue(met, reason);
    }
}
