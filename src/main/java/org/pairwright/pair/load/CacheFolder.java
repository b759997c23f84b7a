package org.pairwright.pair.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.PairFolder;
import org.pairwright.source.UserFolders;

/** Where a pair's compiled results are kept: in the pair's folder, or with the user when that is not ours to write in. */
public final class CacheFolder {
    private final @Nullable Path store;

    /** {@code store} is the pair's {@code .pairwright} folder, or null when there is no pair folder. */
    public CacheFolder(@Nullable Path store) {
        this.store = store;
    }

    /** The file for a recipe's result. Its folder may not exist yet. */
    Path fileFor(Recipe recipe, String suffix) {
        String identity = DiskFiles.digest(recipe.steps()
                .map(step -> step.tool() + " " + step.options() + step.target())
                .collect(Collectors.joining("\n")));
        return folder().resolve(recipe.target().getFileName() + "-" + identity + suffix);
    }

    /** The file for a {@link BuildNote}. In the pair's own cache its name does not change when the pair is copied. */
    Path noteOf(Path built) {
        Path name = store != null && folder().startsWith(store) ? store.relativize(built) : built;
        return folder().resolve(built.getFileName() + "-" + DiskFiles.digest(name.toString()) + ".built");
    }

    /** For what is only a help to the next start. A link in its place is replaced, not followed. */
    void tryToWrite(Path file, byte[] bytes) {
        try {
            prepare();
            Files.deleteIfExists(file);
            AtomicFiles.write(file, bytes);
        } catch (InputException | IOException e) {
            // The next start does without.
        }
    }

    void prepare() {
        try {
            PairFolder.make(folder());
        } catch (IOException e) {
            throw InputException.cannotWrite(folder(), e);
        }
    }

    private Path folder() {
        if (store == null) {
            return UserFolders.cache();
        }
        Path cache = store.resolve("cache");
        return isWritable(Objects.requireNonNull(store.getParent())) && isUsable(store) && isUsable(cache)
                ? cache
                : UserFolders.cache();
    }

    /** A link could lead our writes out of the pair's folder. */
    private static boolean isUsable(Path folder) {
        return !Files.isSymbolicLink(folder)
                && (!Files.exists(folder) || (Files.isDirectory(folder) && isWritable(folder)));
    }

    /** The owner's permission counts even for an administrator, whom the system would let through. */
    private static boolean isWritable(Path folder) {
        try {
            return Files.isWritable(folder)
                    && Files.getPosixFilePermissions(folder).contains(PosixFilePermission.OWNER_WRITE);
        } catch (UnsupportedOperationException e) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
