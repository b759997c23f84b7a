package org.pairwright.learn.hybrid;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * A model or an experiment stores the way from its own folder to the pair and the texts. So a copy of them all reads the
 * copies, and nothing tells where they were made.
 */
public final class StoredPaths {
    /** The window's folders lie so deep in the pair's. */
    private static final int DEEPEST = 4;

    private StoredPaths() {}

    /** From an absolute name to the one that this manifest stores. Only a file on another drive keeps its name. */
    public static UnaryOperator<String> writing(Path manifest) {
        Path folder = real(manifest).resolveSibling("");
        return name -> Stream.of(real(Path.of(name)), Path.of(name))
                .filter(file -> Objects.equals(file.getRoot(), folder.getRoot()))
                .map(folder::relativize)
                .min(Comparator.comparingInt(Path::getNameCount))
                .map(way -> (way.startsWith("..") ? "" : "./") + way.toString().replace(File.separatorChar, '/'))
                .orElse(name);
    }

    /**
     * From a stored name to an absolute one.
     *
     * @param chief the stored name of the pair or the corpus, by which a version 1 manifest is seen to have been copied
     */
    public static UnaryOperator<String> reading(Path manifest, @Nullable String chief) {
        Path real = real(manifest);
        UnaryOperator<Path> moved = chief != null && path(chief, manifest).isAbsolute()
                ? movedWith(real, Path.of(chief))
                : UnaryOperator.identity();
        return name -> moved.apply(real.resolveSibling(path(name, manifest)).normalize())
                .toString();
    }

    /** What a folder holds; nothing if there is no such folder. */
    public static List<Path> within(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (IOException e) {
            throw InputException.cannotRead(folder, e);
        }
    }

    /**
     * Looks for a folder around the manifest that is a copy of one around the chief file: it has that file in the same
     * place, and the original either has this same manifest in the same place too, or is gone.
     */
    private static UnaryOperator<Path> movedWith(Path manifest, Path chief) {
        for (Path copy : upFrom(manifest.resolveSibling("")).limit(DEEPEST + 1).toList()) {
            for (Path original : upFrom(chief).toList()) {
                boolean isCopy = Files.exists(chief)
                        ? isAlike(original.resolve(copy.relativize(manifest)), manifest)
                        : !original.equals(chief);
                if (isCopy && Files.exists(copy.resolve(original.relativize(chief)))) {
                    return file -> file.startsWith(original) ? copy.resolve(original.relativize(file)) : file;
                }
            }
        }
        return UnaryOperator.identity();
    }

    private static boolean isAlike(Path one, Path other) {
        try {
            return Files.mismatch(one, other) < 0;
        } catch (IOException missing) {
            return false;
        }
    }

    /** With the links among its folders followed, since ".." follows them too. Not all of them need exist. */
    private static Path real(Path file) {
        Path whole = file.toAbsolutePath();
        for (Path folder : upFrom(whole).skip(1).toList()) {
            try {
                return folder.toRealPath().resolve(folder.relativize(whole)).normalize();
            } catch (IOException missing) {
                // Its parent may be there.
            }
        }
        return whole;
    }

    private static Stream<Path> upFrom(Path file) {
        return Stream.iterate(file, Objects::nonNull, Path::getParent);
    }

    private static Path path(String name, Path manifest) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw InputException.badName(SourceLocation.of(manifest), e);
        }
    }
}
