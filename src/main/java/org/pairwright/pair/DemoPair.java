package org.pairwright.pair;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.modes.Modes;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.UserFolders;

/** The bundled Spanish-English pair. */
public final class DemoPair {
    /** What {@code -d} calls it. */
    public static final String NAME = "demo";

    public static final String MODE = "spa-eng";
    public static final String EXAMPLE = "Por otra parte mis amigos americanos han decidido venir";

    private static final String RESOURCES = "/org/pairwright/pairs/" + MODE;

    private DemoPair() {}

    /** The user's own copy, made at the first call and never overwritten. */
    public static Path userCopy() {
        Path copy = UserFolders.data().resolve(NAME);
        if (!Files.exists(copy)) {
            try {
                copyTo(copy);
            } catch (InputException e) {
                // Another process may have been quicker.
                if (!Files.exists(copy.resolve(Modes.FILE_NAME))) {
                    throw e;
                }
            }
        }
        return copy;
    }

    /** Makes a fresh copy in a folder that is new or empty. */
    public static void copyTo(Path folder) {
        URL modes = Objects.requireNonNull(DemoPair.class.getResource(RESOURCES + "/" + Modes.FILE_NAME));
        try {
            if (modes.openConnection() instanceof JarURLConnection inJar) {
                try (FileSystem jar =
                        FileSystems.newFileSystem(Path.of(inJar.getJarFileURL().toURI()))) {
                    NewFolder.write(folder, filesUnder(jar.getPath(RESOURCES)));
                }
            } else {
                NewFolder.write(
                        folder,
                        filesUnder(Objects.requireNonNull(Path.of(modes.toURI()).getParent())));
            }
        } catch (IOException | URISyntaxException e) {
            throw new InputException(
                    "The bundled demo cannot be read: " + e.getMessage() + ".", "Reinstall Pairwright.");
        }
    }

    private static Map<String, byte[]> filesUnder(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(file -> root.relativize(file).toString(), AtomicFiles::read));
        }
    }
}
