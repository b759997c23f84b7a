package org.pairwright.engine.recursive.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.pairwright.engine.stage.ApertiumRelease;

/**
 * What {@code rtx-comp} is told besides its source.
 *
 * @param weights the files of {@code -l}
 * @param excluded the rule names of {@code -e}
 */
public record RtxCompileOptions(ApertiumRelease release, List<Path> weights, Set<String> excluded) {
    public RtxCompileOptions {
        weights = List.copyOf(weights);
        excluded = Set.copyOf(excluded);
    }

    public static RtxCompileOptions of(ApertiumRelease release) {
        return new RtxCompileOptions(release, List.of(), Set.of());
    }
}
