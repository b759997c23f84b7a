package org.pairwright.engine.stage;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * What a stage is to the rest of the workbench.
 *
 * @param id its {@code kind} in a JSON trace, which never changes
 */
public record StageDescription(String id, String title, StageRole role, Set<StageTrait> traits) {
    public StageDescription {
        traits = Set.copyOf(traits);
    }

    public static StageDescription of(String id, String title, StageRole role, StageTrait... traits) {
        return new StageDescription(id, title, role, Set.of(traits));
    }

    /** For the usual stage of a segment, which is called as that is. */
    public static StageDescription of(StageRole role, StageTrait... traits) {
        return of(role.name().toLowerCase(Locale.ROOT), role.title(), role, traits);
    }

    public StageDescription with(StageTrait trait) {
        Set<StageTrait> more = new HashSet<>(traits);
        more.add(trait);
        return new StageDescription(id, title, role, more);
    }

    public boolean has(StageTrait trait) {
        return traits.contains(trait);
    }
}
