package org.pairwright.engine.cg.run;

import static java.util.Objects.requireNonNull;
import static org.pairwright.engine.cg.run.CohortMatcher.BARRED;
import static org.pairwright.engine.cg.run.CohortMatcher.HOLDS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.model.Tag;

/** Finds the cohorts that a test reaches through dependencies and relations. */
final class TreeMatcher {
    private record Visit(PreparedTest probe, Cohort cohort) {}

    private final GrammarRunState state;
    private final CohortMatcher cohorts;
    private final TagMatcher tags;
    /** Keeps a deep scan from going round a loop. */
    private @Nullable Set<Visit> visited;

    TreeMatcher(GrammarRunState state, CohortMatcher cohorts, TagMatcher tags) {
        this.state = state;
        this.cohorts = cohorts;
        this.tags = tags;
    }

    void forget() {
        visited = null;
    }

    static boolean takesSides(PreparedTest probe) {
        return probe.has(Position.LEFT)
                || probe.has(Position.RIGHT)
                || probe.has(Position.LEFTMOST)
                || probe.has(Position.RIGHTMOST);
    }

    /** Parents from the nearest up, or all ancestors or descendants from left to right. */
    List<Cohort> lineage(PreparedTest probe, Cohort start) {
        Set<Cohort> found = new LinkedHashSet<>();
        if (probe.walk == PreparedTest.Walk.DESCENDANTS) {
            Deque<Cohort> waiting = new ArrayDeque<>(List.of(start));
            while (!waiting.isEmpty()) {
                for (Cohort child : waiting.pop().children()) {
                    if (reaches(probe, start, child) && found.add(child) && child != start) {
                        waiting.add(child);
                    }
                }
            }
        } else {
            boolean all = probe.walk == PreparedTest.Walk.ANCESTORS;
            Set<Cohort> seen = new HashSet<>(all ? List.of() : List.of(start));
            for (Cohort up = start.parent(); up != null && !up.isRemoved() && seen.add(up); up = up.parent()) {
                if (reaches(probe, start, up)) {
                    found.add(up);
                } else if (!all) {
                    break;
                }
            }
        }
        state.spend(10 * found.size());
        return probe.walk == PreparedTest.Walk.PARENTS ? List.copyOf(found) : bySide(probe, start, found);
    }

    private static boolean reaches(PreparedTest probe, Cohort from, Cohort to) {
        return to.window == from.window || (to.window.number < from.window.number ? probe.spansLeft : probe.spansRight);
    }

    private static List<Cohort> bySide(PreparedTest probe, Cohort start, Collection<Cohort> found) {
        Set<Cohort> kept = new TreeSet<>(Cohort::compare);
        for (Cohort cohort : found) {
            if (!probe.has(Cohort.compare(cohort, start) < 0 ? Position.RIGHT : Position.LEFT)) {
                kept.add(cohort);
            }
        }
        if (probe.has(Position.SELF)) {
            kept.add(start);
        }
        List<Cohort> ordered = new ArrayList<>(kept);
        if (probe.has(Position.RIGHTMOST)) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    /** The child or sibling where the test holds, or with {@code ALL} the last of them. */
    @Nullable
    Cohort kin(PreparedTest probe, Cohort start, Cohort at, @Nullable Cohort origin, MatchScope scope, int depth) {
        if (probe.has(Position.DEEP)) {
            visited = visited == null ? new HashSet<>() : visited;
            if ((depth > 0 && at == start) || !visited.add(new Visit(probe, at))) {
                return null;
            }
        }
        if (probe.has(Position.SELF) && !takesSides(probe)) {
            int own = cohorts.visit(at, probe, origin, scope);
            if ((own & (HOLDS | BARRED)) != 0) {
                return (own & HOLDS) != 0 ? at : null;
            }
        }
        Cohort parent = probe.has(Position.CHILD) ? at : at.parent();
        if (parent == null) {
            return null;
        }
        Cohort last = null;
        for (Cohort next : takesSides(probe) ? bySide(probe, at, parent.children()) : parent.children()) {
            if ((next == at && !probe.has(Position.SELF)) || next.isRemoved()) {
                continue;
            }
            int result = reaches(probe, at, next) ? cohorts.visit(next, probe, origin, scope) : 0;
            last = (result & HOLDS) != 0 ? next : null;
            if (last == null && (result & BARRED) == 0 && probe.has(Position.DEEP) && !probe.has(Position.ALL)) {
                last = kin(probe, start, next, origin, scope, depth + 1);
            }
            if ((last == null) == probe.has(Position.ALL)) {
                break;
            }
        }
        return last;
    }

    /** The related cohort where the test holds, or with {@code ALL} the last of them. */
    @Nullable
    Cohort related(PreparedTest probe, Cohort start, @Nullable Cohort origin, MatchScope scope) {
        if (start.isPlain() || (start.rest().relations.isEmpty() && !start.rest().wasRelated)) {
            return null;
        }
        String[] captures = scope.captures;
        Tag name = tags.resolved(requireNonNull(probe.test.relation()), scope);
        List<Cohort> found = new ArrayList<>();
        for (Cohort.Relation relation : start.rest().relations) {
            if (!relation.to().isRemoved()
                    && (name.kind() == Tag.Kind.ANY || tags.fits(name, relation.name(), scope))) {
                found.add(relation.to());
            }
        }
        List<Cohort> ordered = bySide(probe, start, found);
        boolean outermost = probe.has(Position.LEFTMOST) || probe.has(Position.RIGHTMOST);
        Cohort last = null;
        for (Cohort next : outermost && !ordered.isEmpty() ? ordered.subList(0, 1) : ordered) {
            last = (cohorts.visit(next, probe, origin, scope) & HOLDS) != 0 ? next : null;
            if ((last == null) == probe.has(Position.ALL)) {
                break;
            }
        }
        scope.captures = last == null ? captures : scope.captures;
        return last;
    }
}
