package org.pairwright.engine.cg.run;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.stage.ApertiumRelease;

/** Runs the whole grammar over one window: its sections until nothing changes, and again for each parenthesis. */
final class WindowRunner {
    /** Of the passes over one section. Just after this {@code cg-proc} gives up too, with a warning. */
    private static final int MOST_PASSES = 995;

    private static final int USUAL_PASSES = 5;

    private final GrammarRunState state;
    private final PreparedGrammar plan;
    private final RuleRunner rules;
    private final RuleActions actions;
    private final RulePass sweeper;

    /** The steps from the first up to the second have been tried since the last change, and would do nothing. */
    private int quietFrom;

    private int quietTo;
    private boolean hasParentheses;
    /** Whether only rules with {@code ENCL_FINAL} are run, or only the others. */
    private boolean isFinal;

    private @Nullable PreparedRule lastToIterate;

    WindowRunner(GrammarRunState state) {
        this.state = state;
        plan = state.plan;
        rules = new RuleRunner(state);
        actions = rules.actions();
        sweeper = new RulePass(state, rules);
    }

    boolean matches(TagSet set, Cohort cohort) {
        if ((plan.traits[set.number()] & SetTraits.DYNAMIC) == 0 || plan.steps.length == 0) {
            return BitArrays.has(cohort.seen, set.number());
        }
        state.step = state.step == null ? plan.steps[0] : state.step;
        return rules.sets().anyMatches(set, cohort, new MatchScope(state.step, cohort.window.cohorts[0]));
    }

    void run(CohortWindow window) {
        state.begin(window);
        if (plan.usesDependencies && state.hasDependencies) {
            InputLinks.attach(window);
        }
        if (plan.usesRelations) {
            InputLinks.relate(window);
        }
        hasParentheses = !plan.grammar.settings().parentheses().isEmpty() && hideParentheses(window);
        isFinal = false;
        do {
            actions.delimited = false;
            state.forgetting.beginWindow();
            state.rearranged();
            state.changes++;
            state.forgetting.reset(window);
            runSections();
        } while (actions.delimited || (hasParentheses && openNext(window)));
    }

    private void runSections() {
        int[] ends = plan.sectionEnds;
        quietFrom = 0;
        quietTo = 0;
        pass(0, ends[0]);
        for (int section = 1; section < ends.length; section++) {
            int passes = 0;
            while (!actions.delimited && pass(ends[0], ends[section])) {
                state.repeater = ++passes > USUAL_PASSES ? lastToIterate : null;
                if (passes > MOST_PASSES) {
                    state.step = lastToIterate;
                    throw state.endless("its section is repeated more than " + MOST_PASSES + " times");
                }
            }
        }
        if (!actions.delimited) {
            pass(ends[ends.length - 1], plan.steps.length);
        }
    }

    /** Tries these steps in turn, and says whether one of them calls for another pass. */
    private boolean pass(int from, int to) {
        boolean again = false;
        state.forgetting.beginPass(from, to);
        // Where the present run of steps without a change began.
        int since = from;
        int index = state.agenda.nextStep(from);
        while (index < to && !actions.delimited) {
            if (index >= quietFrom && index < quietTo) {
                index = state.agenda.nextStep(quietTo);
                continue;
            }
            PreparedRule step = plan.steps[index];
            int changes = state.changes;
            state.stepIndex = index;
            state.counts = false;
            if (!hasParentheses || step.has(RuleFlag.ENCL_FINAL) == isFinal) {
                sweeper.sweep(step, index >= plan.sectionEnds[0]);
            }
            int next = index + 1;
            if (state.counts && step.iterates) {
                again = true;
                lastToIterate = step;
            }
            if (state.counts && step.repeats) {
                next = index;
                state.changes++;
                state.spend(100);
                state.forgetting.endPassBefore(index + 1);
                state.forgetting.beginPass(next, to);
            }
            if (step.type == RuleType.WITH
                    && !state.counts
                    && state.changes != changes
                    && state.forgetting.hasWokenAny(from, to)) {
                state.forgetting.endPassBefore(index + 1);
                quietTo = 0;
                return again;
            }
            if (state.changes != changes) {
                quietTo = 0;
                since = index + 1;
            }
            index = state.agenda.nextStep(next);
        }
        if (!plan.tracksTries && since < to) {
            quietFrom = since;
            quietTo = to;
        }
        return again;
    }

    /** From the right, so that the innermost go first. Each is kept by the cohort before it. */
    private boolean hideParentheses(CohortWindow window) {
        boolean found = false;
        Map<String, String> pairs = plan.grammar.settings().parentheses();
        for (int left = window.size - 1; left > 0; left--) {
            String closing = BitArrays.has(window.cohorts[left].seen, plan.openingParentheses)
                    ? lastTagAmong(window.cohorts[left], pairs.keySet())
                    : null;
            int right = left;
            while (closing != null
                    && right < window.size
                    && !requireNonNull(pairs.get(closing))
                            .equals(lastTagAmong(window.cohorts[right], pairs.values()))) {
                right++;
            }
            if (closing != null && right < window.size) {
                List<Cohort> hidden = window.cut(left, right + 1);
                if (plan.release == ApertiumRelease.V3_9) {
                    // It takes a parenthesis that follows at once for a part of this one.
                    List<Cohort> next = hidden.get(hidden.size() - 1).rest().enclosed;
                    hidden.addAll(next);
                    next.clear();
                }
                window.cohorts[left - 1].rest().enclosed.addAll(0, hidden);
                found = true;
            }
        }
        return found;
    }

    private static @Nullable String lastTagAmong(Cohort cohort, Collection<String> tags) {
        String found = null;
        for (CohortReading reading : cohort.word.list) {
            for (InternedTag tag : reading.tags) {
                found = tags.contains(tag.text) ? tag.text : found;
            }
        }
        return found;
    }

    /** Puts back the first hidden parenthesis. After the last there is one more round. */
    private boolean openNext(CohortWindow window) {
        for (int i = 0; i < window.size; i++) {
            Cohort cohort = window.cohorts[i];
            if (!cohort.isPlain() && !cohort.rest().enclosed.isEmpty()) {
                state.begin(window);
                state.leftParenthesis = i + 1;
                state.rightParenthesis = i + cohort.rest().enclosed.size();
                window.insert(i + 1, cohort.rest().enclosed);
                cohort.rest().enclosed.clear();
                return true;
            }
        }
        state.begin(window);
        isFinal = !isFinal;
        return isFinal;
    }
}
