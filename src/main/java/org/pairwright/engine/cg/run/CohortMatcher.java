package org.pairwright.engine.cg.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.stage.ApertiumRelease;

/** Tries one test's sets on one cohort, and goes on with its link from there if they allow. */
final class CohortMatcher {
    /** The test holds here, links included. */
    static final int HOLDS = 1;
    /** A scan goes no further. */
    static final int STOPS = 2;
    /** It stops only because the test does not scan. */
    static final int IS_SINGLE = 4;

    static final int BARRED = 8;
    /** Some reading fits the set. */
    private static final int MATCHED = 16;
    /** It is the origin, which counts as no cohort. */
    static final int AT_ORIGIN = 32;

    private final GrammarRunState state;
    private final SetMatcher sets;
    private final ContextMatcher contexts;

    /** One look at a cohort's readings. Its link is followed once, unless the set unifies. */
    private final class Look {
        final Cohort cohort;
        final PreparedTest probe;
        final TagSet set;
        final boolean atBarrier;
        final @Nullable Cohort origin;
        final MatchScope scope;
        boolean matched;
        boolean linkTried;
        boolean linkHeld;

        Look(
                Cohort cohort,
                PreparedTest probe,
                TagSet set,
                boolean atBarrier,
                @Nullable Cohort origin,
                MatchScope scope) {
            this.cohort = cohort;
            this.probe = probe;
            this.set = set;
            this.atBarrier = atBarrier;
            this.origin = origin;
            this.scope = scope;
        }

        boolean any() {
            if (isLost(cohort, probe, set.number())) {
                return false;
            }
            CohortReading own = cohort.word.ofWordform;
            boolean holds = own != null && !atBarrier && tryOn(own, -1);
            if (holds && linkTried) {
                return true;
            }
            List<CohortReading> readings = readings();
            for (int i = 0; i < readings.size(); i++) {
                CohortReading part = visible(readings.get(i), i);
                if (part != null) {
                    holds |= tryOn(part, i);
                    if (holds && (atBarrier || probe.link == null || linkTried)) {
                        return true;
                    }
                }
            }
            boolean sawAll = !probe.has(Position.ACTIVE) && !probe.has(Position.INACTIVE);
            if (!matched
                    && (atBarrier || probe.subReading == 0)
                    && (sawAll || state.plan.release == ApertiumRelease.V3_8)) {
                lose(cohort, set.number());
            }
            return (!matched && probe.not) ? followLink() : holds;
        }

        boolean all() {
            if (isLost(cohort, probe, set.number())) {
                return false;
            }
            boolean holds = false;
            List<CohortReading> readings = readings();
            // Dropped readings are not looked at unless some of the word's own were.
            for (int i = 0; i < readings.size() && (holds || i < cohort.word.list.length); i++) {
                CohortReading part = visible(readings.get(i), i);
                if (part != null) {
                    holds = tryOn(part, i);
                    if (!holds) {
                        break;
                    }
                }
            }
            return (!matched && probe.not) ? followLink() : holds;
        }

        private List<CohortReading> readings() {
            List<CohortReading> readings = Arrays.asList(cohort.word.list);
            if (probe.goesByReading && !cohort.isPlain()) {
                readings = new ArrayList<>(readings);
                readings.addAll(probe.has(Position.DELETED) ? cohort.rest().deleted : List.of());
                readings.addAll(probe.has(Position.DELAYED) ? cohort.rest().delayed : List.of());
                readings.addAll(probe.has(Position.IGNORED) ? cohort.rest().ignored : List.of());
            }
            return readings;
        }

        private @Nullable CohortReading visible(CohortReading reading, int index) {
            boolean active = cohort == scope.target && index == scope.active;
            if (probe.has(active ? Position.INACTIVE : Position.ACTIVE)) {
                return null;
            }
            return atBarrier ? reading : state.part(reading, probe.subReading);
        }

        private boolean tryOn(CohortReading reading, int index) {
            MatchScope.Binding bindings = scope.bindings;
            String[] captures = scope.captures;
            boolean fits = sets.matches(set, reading, cohort, scope, false);
            matched |= fits;
            boolean holds = fits && !probe.not && (atBarrier || followLink());
            if (!holds) {
                scope.captures = captures;
                scope.bindings = scope.step.keepsBindings || !sets.unifies(set) ? scope.bindings : bindings;
            } else if (!atBarrier && probe.has(Position.ATTACH_TO)) {
                scope.attached = cohort;
                scope.attachedReading = index;
            }
            return holds;
        }

        private boolean followLink() {
            if (!contexts.hasLink(atBarrier ? null : probe)) {
                return true;
            }
            if (!linkTried) {
                linkHeld = contexts.followLink(atBarrier ? null : probe, cohort, origin, scope);
                linkTried = !sets.unifies(set);
            }
            return linkHeld;
        }
    }

    CohortMatcher(GrammarRunState state, SetMatcher sets, ContextMatcher contexts) {
        this.state = state;
        this.sets = sets;
        this.contexts = contexts;
    }

    /** Gives the constants above. */
    int visit(Cohort cohort, PreparedTest probe, @Nullable Cohort origin, MatchScope scope) {
        state.spend(3);
        String[] captures = scope.captures;
        int witnesses = state.tracer == null ? 0 : state.tracer.visit(probe, cohort);
        if (probe.has(Position.SET_MARK)) {
            scope.mark = cohort;
        }

        if (probe.has(Position.WITH)) {
            scope.with = cohort;
        }
        contexts.deepest = cohort;
        int met = meet(cohort, probe, origin, scope);
        boolean matched = (met & MATCHED) != 0;
        int result = met & HOLDS;
        boolean atOrigin = cohort == origin && cohort.position != 0 && (probe.offset != 0 || probe.scans);
        if (atOrigin) {
            result |= STOPS | AT_ORIGIN;
        }
        if (matched && probe.stopsAtFirst) {
            result |= STOPS;
        } else if (!probe.scans && !probe.has(Position.DEEP) && !probe.has(Position.TRANSITIVE)) {
            result |= STOPS | IS_SINGLE;
        }
        boolean stopped = (result & STOPS) != 0;
        Cohort deepest = contexts.deepest;
        boolean barred = probe.barrier >= 0
                && new Look(cohort, probe, requireNonNull(probe.test.barrier()), true, null, scope).any();
        barred |= probe.carefulBarrier >= 0
                && new Look(cohort, probe, requireNonNull(probe.test.carefulBarrier()), true, null, scope).all();
        // With NOT, a barrier follows the link of a template's user, but not to any purpose.
        contexts.deepest = deepest;
        if (barred) {
            contexts.metBarrier = true;
            result = (result | STOPS | BARRED) & ~IS_SINGLE;
        }
        result |= matched && (result & HOLDS) != 0 ? STOPS : 0;
        if (barred && !stopped && probe.has(Position.SELF) && probe.has(Position.NO_BARRIER)) {
            result &= ~(STOPS | BARRED);
        }
        if ((result & HOLDS) == 0) {
            scope.captures = captures;
        }
        if (state.tracer != null) {
            state.tracer.visited(
                    probe,
                    cohort,
                    witnesses,
                    (result & HOLDS) != 0 && !atOrigin,
                    matched && !atOrigin,
                    atOrigin || (result & BARRED) != 0);
        }
        return result;
    }

    private void lose(Cohort cohort, int set) {
        if (state.plan.lostSets.canShow(set, state.guards.wordformsHaveTags)) {
            state.lose(cohort, set);
        }
    }

    private boolean isLost(Cohort cohort, PreparedTest probe, int set) {
        return cohort.hasLost(set)
                && !probe.not
                && !probe.has(Position.DELETED)
                && !probe.has(Position.DELAYED)
                && !(probe.has(Position.IGNORED) && state.plan.release == ApertiumRelease.V3_9);
    }

    private int meet(Cohort cohort, PreparedTest probe, @Nullable Cohort origin, MatchScope scope) {
        int set = probe.target;
        WordSets summary = cohort.word.summary;
        boolean mayBeLost = (summary.hasSubReadings || !state.isQuick)
                && state.plan.lostSets.canShow(set, state.guards.wordformsHaveTags);
        boolean byBits = !probe.goesByReading && !mayBeLost;
        if (byBits && sets.failsCleanly(set, scope) && !BitArrays.has(summary.anywhere, set)) {
            return probe.not && (!contexts.hasLink(probe) || contexts.followLink(probe, cohort, origin, scope))
                    ? HOLDS
                    : 0;
        }
        if (byBits
                && !probe.careful
                && (probe.subReading == 0
                        || (probe.subReading == ContextCondition.ANY_SUB_READING && !summary.hasSubReadings))
                && sets.isSettled(set, scope)) {
            boolean matched = BitArrays.has(cohort.seen, set);
            boolean holds = matched != probe.not
                    && (!contexts.hasLink(probe) || contexts.followLink(probe, cohort, origin, scope));
            return (holds ? HOLDS : 0) | (matched ? MATCHED : 0);
        }
        Look look = new Look(cohort, probe, requireNonNull(probe.test.target()), false, origin, scope);
        boolean holds = probe.careful ? look.all() : look.any();
        if (probe.careful && probe.stopsAtFirst && !look.matched) {
            // A careful scan stops at a cohort with any reading that fits.
            look.linkTried = true;
            look.any();
        }
        return (holds ? HOLDS : 0) | (look.matched ? MATCHED : 0);
    }
}
