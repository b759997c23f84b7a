package org.pairwright.engine.stage;

import java.util.List;
import java.util.Optional;

/**
 * Where a mode does what. Its stages fall into segments, which follow one another in a fixed order and may be empty.
 * A stage belongs to a segment by its place: a Constraint Grammar after bilingual look-up is part of selection, and a
 * transfer stage before look-up is part of pretransfer.
 */
public final class PipelineLayout {
    private static final List<StageRole> SEGMENTS = List.of(
            StageRole.ANALYSIS,
            StageRole.DISAMBIGUATION,
            StageRole.PRETRANSFER,
            StageRole.BILINGUAL,
            StageRole.SELECTION,
            StageRole.TRANSFER,
            StageRole.GENERATION,
            StageRole.POSTGENERATION);

    private final List<StageRole> roles;

    /** Where each segment starts, and then where the last ends. */
    private final int[] starts;

    public PipelineLayout(List<StageRole> roles) {
        this.roles = List.copyOf(roles);
        int size = roles.size();
        int generator = first(StageRole.GENERATION, 0, size);
        int lookUp = first(StageRole.BILINGUAL, 0, generator);
        int analyser = first(StageRole.ANALYSIS, 0, lookUp);
        int analysed = analyser < lookUp ? analyser + 1 : 0;
        boolean looksUp = lookUp < generator;
        int known = looksUp ? lookUp + 1 : analysed;
        int generation = generator < size ? generator : first(StageRole.POSTGENERATION, known, size);
        int transfer = first(StageRole.TRANSFER, known, generation);
        int lookUpStart = looksUp ? lookUp : transfer;
        starts = new int[] {
            0,
            analysed,
            first(StageRole.PRETRANSFER, analysed, lookUpStart),
            lookUpStart,
            looksUp ? known : transfer,
            transfer,
            generation,
            generator < size ? generator + 1 : generation,
            size
        };
    }

    /** The index of the segment's first stage, or of where that would stand. */
    public int start(StageRole segment) {
        return starts[SEGMENTS.indexOf(segment)];
    }

    /** The index after the segment's last stage. */
    public int end(StageRole segment) {
        return starts[SEGMENTS.indexOf(segment) + 1];
    }

    /** The first stage that does its segment's own work, such as the analyser or the generator; -1 if there is none. */
    public int indexOf(StageRole segment) {
        int index = first(segment, start(segment), end(segment));
        return index < end(segment) ? index : -1;
    }

    public boolean has(StageRole segment) {
        return indexOf(segment) >= 0;
    }

    /** Picks the item of {@link #indexOf} from a list that has one for each stage. */
    public <T> Optional<T> stage(StageRole segment, List<T> stages) {
        return has(segment) ? Optional.of(stages.get(indexOf(segment))) : Optional.empty();
    }

    /** Gives {@code to} if there is none. */
    private int first(StageRole role, int from, int to) {
        int index = roles.subList(from, to).indexOf(role);
        return index < 0 ? to : from + index;
    }
}
