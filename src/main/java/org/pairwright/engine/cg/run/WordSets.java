package org.pairwright.engine.cg.run;

import org.jspecify.annotations.Nullable;

/** The sets that a word's readings match, taken together. Words with the same profiles mostly share one. */
final class WordSets {
    /** Those that some main reading matches. */
    final long[] any;
    /** Those that every main reading matches. */
    final long[] all;
    /** Those that a main reading or the tags of the word form match, which is what a plain test asks. */
    final long[] seen;
    /** Those that anything in the word matches, sub-readings too. */
    final long[] anywhere;

    final boolean isSingle;
    final boolean hasProtected;
    final boolean hasSubReadings;

    /** Found by the {@link RuleAgenda} when first wanted. Threads may race to do so, as they find the same. */
    volatile int @Nullable [] candidates;

    volatile int @Nullable [] candidatesWithWordformTags;

    WordSets(CohortReading[] readings, @Nullable CohortReading ofWordform, boolean anyIsProtected) {
        long[] some = readings[0].sets;
        long[] every = some;
        long[] deeper = null;
        for (CohortReading reading : readings) {
            some = union(some, reading.sets);
            every = intersection(every, reading.sets);
            for (CohortReading sub = reading.sub; sub != null; sub = sub.sub) {
                deeper = union(deeper == null ? sub.sets : union(deeper, sub.sets), reading.flattened().sets);
            }
        }
        isSingle = readings.length == 1;
        hasProtected = anyIsProtected;
        hasSubReadings = deeper != null;
        any = some;
        all = every;
        seen = ofWordform == null ? some : union(some, ofWordform.sets);
        anywhere = deeper == null ? seen : union(seen, deeper);
    }

    private static long[] union(long[] one, long[] other) {
        long[] both = one == other ? one : new long[one.length];
        for (int i = 0; one != other && i < both.length; i++) {
            both[i] = one[i] | other[i];
        }
        return both;
    }

    private static long[] intersection(long[] one, long[] other) {
        long[] both = one == other ? one : new long[one.length];
        for (int i = 0; one != other && i < both.length; i++) {
            both[i] = one[i] & other[i];
        }
        return both;
    }
}
