package org.pairwright.learn.hybrid;

import java.nio.file.Path;
import org.pairwright.pair.Pair;
import org.pairwright.source.UserFolders;

/** Where the window keeps a mode's experiment, and the model that it shows beside the rules. */
public record HybridHome(Path folder) {
    /** An installed pair has no folder of its own to write in. */
    public static HybridHome of(Pair pair, String mode) {
        Path store = pair.isInstalled() ? UserFolders.data() : pair.store();
        return new HybridHome(store.resolve("hybrid").resolve(mode.replaceAll("[^\\p{L}\\p{N}_-]", "_")));
    }

    public Path experiment() {
        return folder.resolve("experiment");
    }

    public Path model() {
        return folder.resolve("model");
    }
}
