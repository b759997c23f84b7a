package org.pairwright.engine.cg.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.run.GrammarListener.Reason;
import org.pairwright.engine.stage.ApertiumRelease;

/** Tries one rule on one cohort, and has it act where its target and tests hold. */
final class RuleRunner {
    private final GrammarRunState state;
    private final @Nullable MatchRecorder tracer;
    private final boolean isOld;
    private final SetMatcher sets;
    private final QuickTests quick;
    private final ContextMatcher contexts;
    private final RuleActions actions;
    /** The order that the tests of some rules have come to have. */
    private PreparedTest @Nullable [] @Nullable [] orders;
    /** Where the rules within a {@code WITH} were tried since the last change. */
    private final Set<Long> tried = new HashSet<>();

    private int triedSince;

    /** Which of its tests the rule failed last. */
    private int failedTest;

    RuleRunner(GrammarRunState state) {
        this.state = state;
        tracer = state.tracer;
        isOld = state.plan.release == ApertiumRelease.V3_8;
        sets = new SetMatcher(state);
        quick = new QuickTests(state);
        contexts = new ContextMatcher(state, sets);
        actions = new RuleActions(state, sets, contexts, this);
    }

    RuleActions actions() {
        return actions;
    }

    SetMatcher sets() {
        return sets;
    }

    private boolean isExact(PreparedRule step) {
        return step.index < 0 || state.guards.exact[step.index];
    }

    /** The short way for nearly all the rules of a real grammar. */
    void choose(PreparedRule step, Cohort cohort) {
        int target = step.target;
        if (!BitArrays.has(cohort.seen, target)) {
            return;
        }
        WordState word = cohort.word;
        boolean all = BitArrays.has(cohort.all, target);
        boolean exact = state.guards.exact[step.index];
        if ((all && (!exact || word.list.length == 1)) || (step.wordform >= 0 && !hasWordform(step, cohort))) {
            return;
        }
        // A rule that is not tried does not reorder its tests or lose sets either.
        if (exact && state.plan.edits && state.forgetting.hasForgotten(step, cohort)) {
            return;
        }
        int losses = state.losses;
        boolean holds = exact
                ? testsHold(step, cohort, null)
                : quickTestsHold(step, cohort) && (step.hasQuickTests || testsHold(step, cohort, null));
        if (!holds && (!exact || state.losses == losses)) {
            return;
        }
        state.isUnsettled = true;
        long which = 0;
        boolean first = true;
        for (int i = 0; i < word.list.length; i++) {
            if (BitArrays.has(word.list[i].sets, target)) {
                if (!first && state.losses != losses && triesAgain(holds)) {
                    losses = state.losses;
                    holds = testsHold(step, cohort, null);
                }
                which |= holds ? 1L << i : 0;
                first = false;
            }
        }
        if (which != 0
                && Long.bitCount(which) < word.list.length
                && !(state.plan.edits && state.forgetting.hasForgotten(step, cohort))) {
            actions.choose(step, cohort, which, step.type == RuleType.SELECT);
        }
    }

    /** Whether the tests are run anew for the next reading of a plain target. 1.3.9 does so only if the first failed. */
    private boolean triesAgain(boolean held) {
        return !isOld || (!held && failedTest == 0);
    }

    /** Tests have no say in each other unless they are more than quick, so the quick ones may be tried first. */
    private boolean quickTestsHold(PreparedRule step, Cohort cohort) {
        CohortWindow window = cohort.window;
        for (PreparedTest test : step.quickTests) {
            state.isUnsettled = false;
            if (!quick.holds(test, window.cohorts, window.size, cohort.position, 0)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasWordform(PreparedRule step, Cohort cohort) {
        Tag wordform = requireNonNull(step.rule.wordform());
        return BitArrays.has(cohort.seen, step.wordform)
                && wordform.kind() != Tag.Kind.ANY_WORDFORM
                && sets.tags().fits(wordform, cohort.word.wordform.text, null);
    }

    static boolean isClosed(PreparedRule step, CohortReading reading) {
        return (reading.isMapped && step.skipsMapped) || (reading.isProtected && step.type != RuleType.UNPROTECT);
    }

    /** @param with the match of the {@code WITH} that the rule is in */
    void tryOn(PreparedRule step, Cohort cohort, @Nullable MatchScope with) {
        state.step = step;
        if (step.failsQuietly && state.isQuick && !isExact(step) && !quickTestsHold(step, cohort)) {
            return;
        }
        state.spend(5 + cohort.word.list.length);
        Reason reason = step.wordform >= 0 && !hasWordform(step, cohort)
                ? Reason.WORDFORM
                : state.isPassedOver(step, cohort.word, cohort) ? Reason.OPTION : null;
        if (reason == null && !wasTried(step, cohort)) {
            reason = match(step, cohort, with);
        }
        state.isUnsettled = true;
        if (reason != null && tracer != null) {
            tracer.missed(step, cohort, reason, state);
        }
    }

    /** A rule is not tried twice on a cohort with no change in between, which shows if it acts without making one. */
    private boolean wasTried(PreparedRule step, Cohort cohort) {
        if (step.index >= 0 && !state.plan.tracksTries) {
            return false;
        }
        if (triedSince != state.changes) {
            tried.clear();
            triedSince = state.changes;
        }
        return !tried.add((long) step.rule.number() << Integer.SIZE | Integer.toUnsignedLong(cohort.id));
    }

    /** Gives why the rule did nothing, or null if it did something. */
    private @Nullable Reason match(PreparedRule step, Cohort cohort, @Nullable MatchScope with) {
        if (tracer != null) {
            tracer.beginRule();
        }
        CohortReading[] readings = cohort.word.list;
        MatchScope scope = new MatchScope(step, cohort);
        scope.outer = with == null ? List.of() : with.found;

        Cohort mark = with == null ? cohort : with.mark;
        List<MatchScope> passed = new ArrayList<>(0);
        BitSet targeted = new BitSet();
        int guarded = 0;
        boolean tested = false;
        boolean holds = false;
        for (int i = 0; i < readings.length; i++) {
            CohortReading part = state.part(readings[i], step.rule.subReading());
            guarded += part != null && part.isProtected && step.type != RuleType.UNPROTECT ? 1 : 0;
            if (part == null
                    || isClosed(step, part)
                    || (step.rule.subReading() == 0 && cohort.hasLost(step.target))
                    || !BitArrays.has(part.sets, step.target)) {
                continue;
            }
            scope.active = i;
            scope.outermost = with != null ? with.outermost : isOld ? null : cohort;
            scope.activeHash = part.plainHash;
            if (!tested) {
                scope.forget();
                scope.mark = mark;
            }
            if (!sets.matches(step.rule.target(), part, cohort, scope, false)) {
                continue;
            }

            if (targeted.isEmpty() && isExact(step) && state.forgetting.hasForgotten(step, cohort)) {
                return Reason.NOT_TRIED_AGAIN;
            }
            targeted.set(i);
            scope.outermost = with == null ? cohort : with.outermost;
            if (!tested) {
                int losses = state.losses;
                int like = step.testsOnce ? -1 : likeOf(step, readings, i, targeted);
                holds = like < 0 ? testsHold(step, cohort, scope) : scope.takeOver(passed, like);
                tested = (step.testsOnce && state.losses == losses)
                        || ((step.targetTraits & SetTraits.SPECIAL) == 0 && !triesAgain(holds));
            }

            if (holds) {
                passed.add(scope.copy());
            } else if (tested && step.type != RuleType.IFF && !state.plan.protects) {
                break;
            }
        }

        carryOver(step, readings, passed);
        // A SELECT keeps protected readings, and so drops the others even where nothing else speaks for it.
        boolean selectsAnyway = guarded > 0
                && step.type == RuleType.SELECT
                && (step.rule.subReading() != 0 || !cohort.hasLost(step.target));
        if (targeted.isEmpty() && !selectsAnyway) {
            if ((step.targetTraits & SetTraits.VOLATILE) != 0 && step.index >= 0 && guarded == 0) {
                cohort.rest().forgotten.add(step);
            }
            return Reason.TARGET;
        }
        if (passed.isEmpty() && step.type != RuleType.IFF && !selectsAnyway) {
            return Reason.TEST;
        }
        if (state.forgetting.hasForgotten(step, cohort)) {
            return Reason.NOT_TRIED_AGAIN;
        }
        if (step.needsChoice && passed.size() + guarded == readings.length) {
            return Reason.ALL_READINGS;
        }
        return act(step, scope, passed, targeted) ? null : Reason.NO_EFFECT;
    }

    /** What CG-3 still holds from a later reading when it comes to act on an earlier one. */
    private void carryOver(PreparedRule step, CohortReading[] readings, List<MatchScope> passed) {
        for (int i = readings.length - 1; i >= 0 && step.destination.length > 0; i--) {
            CohortReading part = state.part(readings[i], step.rule.subReading());
            if (part != null && !isClosed(step, part)) {
                // The destination is sought when the last reading has been tried.
                passed.forEach(match -> match.activeHash = part.plainHash);
                break;
            }
        }
        for (int i = 0; isOld && step.captures && i < passed.size(); i++) {
            for (MatchScope later : passed.subList(i + 1, passed.size())) {
                // 1.3.9 keeps captures by a reading's number, which an appended one may share with another.
                if (readings[later.active].number == readings[passed.get(i).active].number) {
                    passed.get(i).captures = later.captures;
                }
            }
        }
    }

    private boolean act(PreparedRule step, MatchScope last, List<MatchScope> passed, BitSet targeted) {
        if (tracer == null) {
            return actions.apply(step, last.target, passed, targeted);
        }
        MatchRecorder.Pending pending = tracer.pending(step, passed.isEmpty() ? last : passed.get(0), passed, targeted);
        // A WITH is told before the rules within it.
        if (step.type == RuleType.WITH) {
            tracer.fired(pending);
        }
        boolean acted = actions.apply(step, last.target, passed, targeted);
        if (acted && step.type != RuleType.WITH) {
            tracer.fired(pending);
        }
        return acted;
    }

    /** An earlier reading that differs only in its mapping, and whose result this one shares; or -1. */
    private int likeOf(PreparedRule step, CohortReading[] readings, int index, BitSet targeted) {
        if ((step.targetTraits & SetTraits.SPECIAL) != 0) {
            return -1;
        }
        int hash = requireNonNull(state.part(readings[index], step.rule.subReading())).plainHash;
        for (int i = targeted.nextSetBit(0); i < index; i = targeted.nextSetBit(i + 1)) {
            if (requireNonNull(state.part(readings[i], step.rule.subReading())).plainHash == hash) {
                return i;
            }
        }
        return -1;
    }

    /** Without a scope, one is made if a test needs it. */
    private boolean testsHold(PreparedRule step, Cohort cohort, @Nullable MatchScope given) {
        MatchScope scope = given;
        state.isUnsettled = true;
        boolean reorders = step.reordersTests && isExact(step);
        PreparedTest[] tests = reorders ? orderOf(step) : step.tests;
        CohortWindow window = cohort.window;
        boolean keepsFinds = step.type == RuleType.WITH;
        if (tracer != null) {
            tracer.beginTests();
        }
        List<@Nullable Cohort> finds = keepsFinds ? new ArrayList<>() : List.of();
        for (int i = 0; i < tests.length; i++) {
            PreparedTest test = tests[i];
            if (tracer != null) {
                tracer.beginTest(test);
            }
            boolean holds;
            if (test.isQuick && state.isQuick && !keepsFinds) {
                holds = quick.holds(test, window.cohorts, window.size, cohort.position, 0);
            } else {
                scope = scope == null ? new MatchScope(step, cohort) : scope;
                scope.mark = step.has(RuleFlag.REMEMBERX) ? scope.mark : cohort;
                scope.with = null;
                Cohort found = contexts.run(test, cohort, test.setsOrigin ? cohort : null, scope);
                holds = found != null;
                if (keepsFinds && found != null) {
                    finds.add(scope.with != null ? scope.with : contexts.deepest);
                    scope.found = finds;
                }
            }
            if (!holds) {
                failedTest = i;
                if (reorders && i > 0) {
                    System.arraycopy(tests, 0, tests, 1, i);
                    tests[0] = test;
                }
                if (tracer != null) {
                    tracer.testFailed(step, test);
                }
                return false;
            }
        }
        if (tracer != null) {
            tracer.testsHeld();
        }
        return true;
    }

    private PreparedTest[] orderOf(PreparedRule step) {
        if (orders == null) {
            orders = new PreparedTest[state.plan.grammar.rules().size()][];
        }
        PreparedTest[] order = orders[step.rule.number()];
        if (order == null) {
            order = step.tests.clone();
            orders[step.rule.number()] = order;
        }
        return order;
    }
}
