package org.pairwright.learn.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.pairwright.source.InputException;
import org.pairwright.source.UserFolders;
import org.sqlite.SQLiteJDBCLoader;

/** Loads SQLite's native library, which must first be unpacked into a folder where programs may run. */
final class SqliteDriver {
    private static final String FOLDER = "org.sqlite.tmpdir";

    /** Held, since a logger that is collected forgets its level. */
    private static final Logger LOG = Logger.getLogger("org.sqlite");

    private static boolean isLoaded;

    private SqliteDriver() {}

    static synchronized void load() {
        if (isLoaded) {
            return;
        }
        LOG.setLevel(Level.OFF);
        List<Path> folders = List.of(UserFolders.cache(), Path.of(System.getProperty("java.io.tmpdir")));
        if (System.getProperty(FOLDER) == null) {
            System.setProperty(
                    FOLDER,
                    folders.stream()
                            .filter(SqliteDriver::runsPrograms)
                            .findFirst()
                            .orElse(folders.get(0))
                            .toString());
        }
        try {
            isLoaded = SQLiteJDBCLoader.initialize();
        } catch (Exception | UnsatisfiedLinkError e) {
            throw new InputException(
                    "SQLite's library cannot be unpacked and run in " + System.getProperty(FOLDER)
                            + ", so the review cannot be opened. Your candidates and decisions are unharmed.",
                    "Name a writable folder that is not mounted noexec, with PAIRWRIGHT_JAVA_OPTIONS=-D" + FOLDER
                            + "=FOLDER.");
        }
    }

    private static boolean runsPrograms(Path folder) {
        try {
            Path probe = Files.createTempFile(
                    folder.equals(UserFolders.cache()) ? Files.createDirectories(folder) : folder,
                    "probe",
                    "",
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            boolean runs = Files.isExecutable(probe);
            Files.delete(probe);
            return runs;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
