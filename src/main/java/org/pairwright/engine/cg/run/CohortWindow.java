package org.pairwright.engine.cg.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cohorts that rules see together, mostly a sentence. The first is the invisible {@code >>>}. */
final class CohortWindow {
    Cohort[] cohorts = new Cohort[32];
    int size;
    /** Grows from window to window. */
    long number;

    @Nullable
    CohortWindow previous;

    @Nullable
    CohortWindow next;

    /** Until it is run, what the stream set for it, with null for what it unset. Afterwards, all that was set then. */
    Map<String, @Nullable String> variables = Map.of();

    Cohort last() {
        return cohorts[size - 1];
    }

    void add(Cohort cohort) {
        if (size == cohorts.length) {
            cohorts = Arrays.copyOf(cohorts, 2 * size);
        }
        cohort.window = this;
        cohort.position = size;
        cohorts[size++] = cohort;
    }

    void insert(int position, List<Cohort> added) {
        List<Cohort> after = cut(position, size);
        added.forEach(this::add);
        after.forEach(this::add);
    }

    /** Takes out the cohorts from one position up to another. They keep the positions that they had. */
    List<Cohort> cut(int from, int to) {
        List<Cohort> taken = new ArrayList<>(Arrays.asList(cohorts).subList(from, to));
        int end = size;
        size = from;
        for (int i = to; i < end; i++) {
            add(cohorts[i]);
        }
        return taken;
    }

    /** Puts a new window after this one. */
    void precede(CohortWindow added) {
        added.previous = this;
        added.next = next;
        if (next != null) {
            next.previous = added;
        }
        next = added;
        for (CohortWindow later = added, earlier = this; later != null; earlier = later, later = later.next) {
            later.number = earlier.number + 1;
        }
    }
}
