package org.pairwright.learn.hybrid;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;

/** Tells this build of Pairwright from any other, whose results may differ. A version number would miss unreleased ones. */
public final class BuildDigest {
    private static final Once<String> DIGEST = new Once<>(BuildDigest::ofOwnCode);

    private BuildDigest() {}

    public static String digest() {
        return DIGEST.get();
    }

    /** The jar, or the folder of classes. */
    private static String ofOwnCode() {
        Path code;
        try {
            code = Path.of(BuildDigest.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        try (Stream<Path> files = Files.walk(code, FileVisitOption.FOLLOW_LINKS)) {
            return Digest.of(files.filter(Files::isRegularFile)
                    .sorted()
                    .map(Digest::ofFile)
                    .toList());
        } catch (IOException e) {
            throw InputException.cannotRead(code, e);
        }
    }
}
