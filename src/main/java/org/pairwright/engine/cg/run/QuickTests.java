package org.pairwright.engine.cg.run;

/** Runs the tests that {@link PreparedTest#isQuick} allows, to the same result as {@link ContextMatcher}. Nearly all are such. */
final class QuickTests {
    private final GrammarRunState state;

    QuickTests(GrammarRunState state) {
        this.state = state;
    }

    /** @param origin the position that a scan may not pass, or 0 */
    boolean holds(PreparedTest probe, Cohort[] cohorts, int size, int from, int origin) {
        int position = from + probe.offset;
        if (position < 0 || position >= size) {
            return holdsNowhere(probe) != probe.negate;
        }
        int stop = probe.setsOrigin ? from : origin;
        if (probe.scans) {
            return scan(probe, cohorts, size, position, stop) != probe.negate;
        }
        // The origin counts as no cohort, but it is tried first, which can lose sets.
        boolean holds = holdsAt(probe, cohorts, size, position, stop);
        boolean atOrigin = position == stop && stop != 0 && probe.offset != 0;
        return (atOrigin ? holdsNowhere(probe) : holds) != probe.negate;
    }

    private static boolean holdsNowhere(PreparedTest probe) {
        return probe.not && probe.link == null;
    }

    private boolean holdsAt(PreparedTest probe, Cohort[] cohorts, int size, int position, int origin) {
        Cohort cohort = cohorts[position];
        int set = probe.target;
        boolean matched = (cohort.seen[set >>> 6] & 1L << set) != 0;
        if (matched && (cohort.all[set >>> 6] & 1L << set) == 0) {
            state.isUnsettled = true;
            // With NOT, a careful test looks at the first reading alone.
            matched = !probe.careful || (probe.not && BitArrays.has(cohort.word.list[0].sets, set));
        } else if (probe.losesTarget) {
            lose(cohort, set);
        }
        PreparedTest link = probe.link;
        return matched != probe.not && (link == null || holds(link, cohorts, size, position, origin));
    }

    /** What it comes to is what the last cohort that it looks at gives. */
    private boolean scan(PreparedTest probe, Cohort[] cohorts, int size, int start, int origin) {
        int step = probe.offset < 0 ? -1 : 1;
        boolean limited = origin != 0 && (origin - start) * step >= 0;
        int last = limited ? origin : step < 0 ? 0 : size - 1;
        int word = probe.target >>> 6;
        long bit = 1L << probe.target;
        // Most cohorts have neither set, and are passed at a glance.
        int barrier = Math.max(probe.barrier, probe.carefulBarrier);
        int barrierWord = Math.max(barrier, 0) >>> 6;
        long barrierBit = barrier < 0 ? 0 : 1L << barrier;
        boolean glances = !probe.losesTarget
                && !probe.losesBarrier
                && (barrier < 0 || (!probe.not && Math.min(probe.barrier, probe.carefulBarrier) < 0));
        for (int position = start; ; position += step) {
            Cohort cohort = cohorts[position];
            long[] seen = cohort.seen;
            if (glances && position != last && ((seen[word] & bit) | (seen[barrierWord] & barrierBit)) == 0) {
                continue;
            }
            lose(cohort, probe.losesTarget ? probe.target : -1);
            lose(cohort, probe.losesBarrier ? probe.barrier : -1);
            boolean ends = position == last || (barrier >= 0 && isBarrier(probe, cohort));
            if (ends || ((seen[word] & bit) != 0 && (probe.stopsAtFirst || !probe.not))) {
                boolean holds = holdsAt(probe, cohorts, size, position, origin);
                holds = (limited && position == last) ? holdsNowhere(probe) : holds;
                if (holds || ends || probe.stopsAtFirst) {
                    state.spend(1 + Math.abs(position - start) / 8);
                    return holds;
                }
            }
        }
    }

    private void lose(Cohort cohort, int set) {
        if (set >= 0 && cohort.word.summary.hasSubReadings && !BitArrays.has(cohort.seen, set)) {
            state.lose(cohort, set);
        }
    }

    /** With {@code NOT}, a barrier is a cohort that does not fit. */
    private boolean isBarrier(PreparedTest probe, Cohort cohort) {
        if (probe.barrier >= 0 && fitsAny(cohort, probe.barrier) != probe.not) {
            return true;
        }
        int careful = probe.carefulBarrier;
        return careful >= 0
                && (fitsAny(cohort, careful)
                                && BitArrays.has(probe.not ? cohort.word.list[0].sets : cohort.all, careful))
                        != probe.not;
    }

    private boolean fitsAny(Cohort cohort, int set) {
        boolean any = BitArrays.has(cohort.seen, set);
        state.isUnsettled |= any && !BitArrays.has(cohort.all, set);
        return any;
    }
}
