package org.pairwright.engine.cg.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Which rules are worth trying on which cohorts of the window that is being run. It may have more, but never fewer. */
final class RuleAgenda {

    private RuleGuards guards;
    private final WordCache vocabulary;
    private final long[] due;
    /** For each step, a bit for each position modulo 64. */
    private final long[] positions;

    private final IntArrayList setAside = new IntArrayList();
    private final long[] nothing;
    /** What each cohort matches anywhere, with {@link RuleGuards#REACH} empty places on either side. */
    private long[][] matches = new long[64][];

    RuleAgenda(PreparedGrammar plan, WordCache vocabulary) {
        guards = plan.guards;
        this.vocabulary = vocabulary;
        due = BitArrays.ofSize(plan.steps.length);
        positions = new long[plan.steps.length];
        nothing = BitArrays.ofSize(plan.sets.size());
    }

    /** Starts afresh for the window as it is now. */
    void fill(CohortWindow window, RuleGuards current) {
        guards = current;
        setAside.clear();
        for (int i = 0; i < due.length; i++) {
            for (long left = due[i]; left != 0; left &= left - 1) {
                positions[i << 6 | BitArrays.lowest(left)] = 0;
            }
            due[i] = 0;
        }
        int length = window.size + 2 * RuleGuards.REACH;
        matches = length > matches.length ? new long[2 * length][] : matches;
        for (int i = 0; i < length; i++) {
            int position = i - RuleGuards.REACH;
            matches[i] =
                    position >= 0 && position < window.size ? window.cohorts[position].word.summary.anywhere : nothing;
        }
        for (int position = 1; position < window.size; position++) {
            consider(window.cohorts[position]);
        }
    }

    /** A cohort of the window has changed in another way than by losing readings. */
    void edited(Cohort cohort) {
        long[] before = matches[cohort.position + RuleGuards.REACH];
        long[] now = cohort.word.summary.anywhere;
        matches[cohort.position + RuleGuards.REACH] = now;
        if (cohort.position > 0) {
            consider(cohort);
        }
        int offsets = 0;
        for (int i = 0; i < now.length; i++) {
            long gained = now[i] & ~before[i];
            for (int offset = 0; gained != 0 && offset < guards.asked.length; offset++) {
                offsets |= (gained & guards.asked[offset][i]) != 0 ? 1 << offset : 0;
            }
        }
        for (; offsets != 0; offsets &= offsets - 1) {
            int position = cohort.position - (Integer.numberOfTrailingZeros(offsets) - RuleGuards.REACH);
            if (position > 0 && position < cohort.window.size) {
                consider(cohort.window.cohorts[position]);
            }
        }
    }

    /** Puts the step down for every cohort. */
    void addEverywhere(int step) {
        BitArrays.add(due, step);
        positions[step] = -1;
    }

    /** The first step from there on that is due anywhere, or {@link Integer#MAX_VALUE}. */
    int nextStep(int from) {
        return BitArrays.next(due, from);
    }

    /** The first position from there on where the step is due, which may lie beyond the window. */
    int nextPosition(int step, int from) {
        long ahead = positions[step] >>> from | positions[step] << -from;
        return ahead == 0 ? Integer.MAX_VALUE : from + BitArrays.lowest(ahead);
    }

    /** The step cannot apply there until some word is edited. The window has no more than 64 cohorts. */
    void setAside(int step, int position) {
        positions[step] &= ~(1L << position);
        if (positions[step] == 0) {
            due[step >>> 6] &= ~(1L << step);
        }
        setAside.add(step << 6 | position);
    }

    /** Brings back all that was set aside. */
    void wake() {
        for (int i = 0; i < setAside.size(); i++) {
            BitArrays.add(due, setAside.getInt(i) >>> 6);
            positions[setAside.getInt(i) >>> 6] |= 1L << setAside.getInt(i);
        }
        setAside.clear();
    }

    private void consider(Cohort cohort) {
        WordSets summary = cohort.word.summary;
        int[] candidates = guards.wordformsHaveTags ? summary.candidatesWithWordformTags : summary.candidates;
        if (candidates == null) {
            candidates = guards.candidates(summary);
            if (guards.wordformsHaveTags) {
                summary.candidatesWithWordformTags = candidates;
            } else {
                summary.candidates = candidates;
            }
            vocabulary.weigh(Integer.BYTES * candidates.length);
        }
        int position = cohort.position;
        long[][] near = matches;
        for (int i = 0; i < candidates.length; i += 2) {
            int guard = candidates[i + 1];
            if (guard < 0 || (holds(near, position, guard) && othersHold(guards.around[candidates[i]], position))) {
                int step = candidates[i];
                due[step >>> 6] |= 1L << step;
                positions[step] |= 1L << position;
            }
        }
    }

    private boolean othersHold(int[] all, int position) {
        for (int i = 1; i < all.length; i++) {
            if (!holds(matches, position, all[i])) {
                return false;
            }
        }
        return true;
    }

    private static boolean holds(long[][] near, int position, int guard) {
        return (near[position + (guard & 15)][guard >>> 10] & 1L << (guard >>> 4)) != 0;
    }
}
