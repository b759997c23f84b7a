package org.pairwright.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.pairwright.engine.stage.ApertiumRelease;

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

    /** The same of either release. Those of 3.9 are Debian 13's. */
    public static Path installed(ApertiumRelease release, String name) {
        return release == ApertiumRelease.V3_8 ? installed(name) : debian13("root/usr/share/apertium/" + name);
    }

    /** A native program of the release, to be the first word of a command. */
    public static String program(ApertiumRelease release, String name) {
        if (release == ApertiumRelease.V3_9) {
            return debian13("bin/" + name).toString();
        }
        program(name);
        return name;
    }

    /** The variables under which scripts, and Pairwright itself, use that release's programs and pairs. */
    public static Map<String, String> environment(ApertiumRelease release) {
        return release == ApertiumRelease.V3_8
                ? Map.of(ApertiumRelease.VARIABLE, release.number())
                : Map.of(
                        ApertiumRelease.VARIABLE,
                        release.number(),
                        "PATH",
                        debian13("bin") + File.pathSeparator + System.getenv("PATH"),
                        "APERTIUM_DATADIR",
                        debian13("data").toString(),
                        "LC_ALL",
                        "C.UTF-8");
    }

    public static void program(String name) {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator, 0))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
        require(found, "needs the program " + name);
    }

    private static Path debian13(String name) {
        String top = System.getenv().getOrDefault("DEBIAN13", System.getProperty("user.home") + "/.cache/debian13");
        Path path = Path.of(top, name);
        require(Files.exists(path), "needs " + path + ", which .ci/debian13 installs");
        return path;
    }

    private static void require(boolean met, String reason) {
        if (!met && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("This test " + reason);
        }
        assumeTrue(met, reason);
    }
}
