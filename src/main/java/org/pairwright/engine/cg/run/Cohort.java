package org.pairwright.engine.cg.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Origin;

/** One word of a run, in its window. */
final class Cohort {
    /** Counts the run's cohorts from 0. Relations name a cohort by it. */
    final int id;

    WordState word;
    /** Those of {@link #word}, which tests ask for too often to go through it. */
    long[] seen;

    long[] all;

    CohortWindow window;
    int position;

    /** The word-bound blank before it. */
    String boundBlank = "";
    /** The text after it. */
    String blank = "";

    Origin origin = Origin.NONE;
    /** Its number among the input's words, kept only for a listener. */
    List<Integer> inputWords = List.of();

    /** The newest of the changes since its window's rules were last looked up. */
    RuleRetries.@Nullable Past past;

    /** See {@link LostSets}. */
    @Nullable
    BitSet lost;

    private @Nullable Rest rest;

    /** What few cohorts have. */
    static final class Rest {
        final List<CohortReading> deleted = new ArrayList<>();
        final List<CohortReading> delayed = new ArrayList<>();
        final List<CohortReading> ignored = new ArrayList<>();
        /** Cohorts that stood after it and were removed, whose blanks are still printed. */
        final List<Cohort> gone = new ArrayList<>();
        /** The parenthesis after it, while that is hidden. */
        final List<Cohort> enclosed = new ArrayList<>();
        /** In the order of their ids. */
        final List<Cohort> children = new ArrayList<>();

        final List<Relation> relations = new ArrayList<>();
        /** Rules whose targets failed on it, for reasons that its readings do not show. */
        final Set<PreparedRule> forgotten = new HashSet<>();

        @Nullable
        Cohort parent;

        /** The sets that it had lost when its rules were last looked up. */
        @Nullable
        BitSet lostAtLookUp;

        /** 1.5.1 frees a reading that was selected twice over, and then prints an empty one. */
        boolean isEmptied;

        boolean wasRelated;
        boolean isRemoved;
    }

    record Relation(String name, Cohort to) {}

    Cohort(int id, WordState word, CohortWindow window) {
        this.id = id;
        this.word = word;
        this.window = window;
        seen = word.summary.seen;
        all = word.summary.all;
    }

    void become(WordState next) {
        word = next;
        seen = next.summary.seen;
        all = next.summary.all;
    }

    boolean hasLost(int set) {
        return lost != null && lost.get(set);
    }

    Rest rest() {
        if (rest == null) {
            rest = new Rest();
        }
        return rest;
    }

    boolean isPlain() {
        return rest == null;
    }

    @Nullable
    Cohort parent() {
        return rest == null ? null : rest.parent;
    }

    List<Cohort> children() {
        return rest == null ? List.of() : rest.children;
    }

    boolean isRemoved() {
        return rest != null && rest.isRemoved;
    }

    /** As CG-3 orders them, which is by their positions even if they are in different windows. */
    static int compare(Cohort one, Cohort other) {
        return one.position != other.position
                ? Integer.compare(one.position, other.position)
                : Long.compare(one.window.number, other.window.number);
    }
}
