package org.pairwright.learn.hybrid;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.pairwright.pair.Pair;
import org.pairwright.source.PairFolder;
import org.pairwright.source.UserFolders;

/** Where the window keeps a mode's experiment, and the model that it shows beside the rules. */
public record HybridHome(Path folder) {
    private static final String NAME = "hybrid";
    /** An installed pair has no folder of its own to write in. */
    public static HybridHome of(Pair pair, String mode) {
        Path store = pair.isInstalled() ? UserFolders.data() : pair.store();
        return new HybridHome(store.resolve(NAME).resolve(mode.replaceAll("[^\\p{L}\\p{N}_-]", "_")));
    }

    /** Whether the file is in the window's experiment or model of some pair, which a command may also write. */
    public static boolean holds(Path file) {
        return Stream.iterate(file, Objects::nonNull, Path::getParent)
                .anyMatch(
                        folder -> folder.endsWith(PairFolder.store(Path.of("")).resolve(NAME)));
    }

    public Path experiment() {
        return folder.resolve("experiment");
    }

    public Path model() {
        return folder.resolve("model");
    }
}
