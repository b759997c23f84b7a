package org.pairwright.engine.cg.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The sets that a reading matches. Readings that match the same sets mostly share one. */
final class ReadingSets {
    final int id;
    final long[] sets;

    ReadingSets(int id, long[] sets) {
        this.id = id;
        this.sets = sets;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadingSets profile && Arrays.equals(sets, profile.sets);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (long word : sets) {
            hash = (hash ^ word ^ hash >>> 29) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> Integer.SIZE);
    }
}
