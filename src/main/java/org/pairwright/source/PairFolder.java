package org.pairwright.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Keeps what we write unasked inside a pair's folder, whatever names and links the pair brings. */
public final class PairFolder {
    private static final String STORE = ".pairwright";
    private static final int STORE_DEPTH = 3;

    private PairFolder() {}

    /** The folder for what is ours alone. It may not exist yet. */
    public static Path store(Path folder) {
        return folder.resolve(STORE);
    }

    /** The store, unless a symbolic link in it leads out of the folder. Caches look after their own. */
    public static Path confineStore(Path folder) {
        Path store = confine(folder, store(folder));
        Path cache = store.resolve("cache");
        try (Stream<Path> files = Files.walk(store, STORE_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            files.filter(file -> !file.startsWith(cache) && Files.isSymbolicLink(file))
                    .forEach(link -> confine(folder, link));
        } catch (IOException | UncheckedIOException e) {
            // There is no store yet, or another process is changing it.
        }
        return store;
    }

    /** Gives the file back, unless {@code ..} or a symbolic link leads it out of the folder. It need not exist. */
    public static Path confine(Path folder, Path file) {
        if (!contains(folder, file)) {
            throw new InputException(
                    SourceLocation.of(file),
                    "Its name or a symbolic link leads out of the pair's folder, so nothing is written there.",
                    "Put the file itself inside " + folder + ".");
        }
        return file;
    }

    public static boolean contains(Path folder, Path file) {
        Path existing = file.toAbsolutePath();
        Path rest = existing.getFileSystem().getPath("");
        while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            if (existing.endsWith("..")) {
                return false;
            }
            rest = existing.getFileName().resolve(rest);
            existing = existing.getParent();
        }
        try {
            return existing.toRealPath().resolve(rest).startsWith(folder.toRealPath());
        } catch (IOException e) {
            // A link to nothing could be followed by whatever creates the file.
            return false;
        }
    }
}
