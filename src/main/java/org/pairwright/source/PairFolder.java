package org.pairwright.source;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Keeps what we write unasked inside a pair's folder, whatever names and links the pair brings. */
public final class PairFolder {
    private static final String STORE = ".pairwright";

    private PairFolder() {}

    /** The folder for what is ours alone. It may not exist yet. */
    public static Path store(Path folder) {
        return folder.resolve(STORE);
    }

    /** The store, unless it holds a symbolic link, which we never make. The cache looks after its own. */
    public static Path confineStore(Path folder) {
        Path store = store(folder);
        refuseLinks(store, store.resolve("cache"));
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

    /** The folder for what is ours and a clone needs too, which is kept in git. It may not exist yet. */
    public static Path shared(Path folder) {
        return folder.resolve("dev").resolve("pairwright");
    }

    /** Makes a folder if it is missing. One in a pair's store keeps all of that out of the pair's repository. */
    public static void make(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        for (Path each = folder; each != null; each = each.getParent()) {
            Path ignore = each.resolve(".gitignore");
            if (each.endsWith(STORE) && !Files.exists(ignore, LinkOption.NOFOLLOW_LINKS) && Files.isWritable(each)) {
                Files.writeString(ignore, "*\n");
            }
        }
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

    /** Where links lead, if the file exists. */
    public static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize();
        }
    }

    private static void refuseLinks(Path file, Path exempt) {
        if (Files.isSymbolicLink(file)) {
            throw new InputException(
                    SourceLocation.of(file),
                    "This symbolic link could lead Pairwright's own files out of the pair's folder.",
                    "Put what it points to in its place, or delete it.");
        }
        if (!Files.isDirectory(file)) {
            return;
        }
        try (DirectoryStream<Path> children = Files.newDirectoryStream(file, child -> !child.equals(exempt))) {
            children.forEach(child -> refuseLinks(child, exempt));
        } catch (IOException | DirectoryIteratorException e) {
            // Another process has just removed it.
        }
    }
}
