package org.pairwright.engine.cg.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Takes one rule through the cohorts of a window, from left to right. */
final class RulePass {
    private final GrammarRunState state;
    private final RuleAgenda agenda;
    private final RuleRunner rules;
    private final RuleActions actions;

    /** The rule that made the last change, and the count of changes then. */
    private @Nullable PreparedRule changer;

    private int changedAt;

    RulePass(GrammarRunState state, RuleRunner rules) {
        this.state = state;
        this.rules = rules;
        agenda = state.agenda;
        actions = rules.actions();
    }

    /** @param comesAgain whether the rule is in a section, and so worth taking off the agenda where it cannot apply */
    void sweep(PreparedRule step, boolean comesAgain) {
        state.step = step;
        if (!actions.unremoved.isEmpty()) {
            actions.unremoved.clear();
        }
        CohortWindow window = state.window;
        if (step.moves) {
            for (Cohort cohort : Arrays.copyOfRange(window.cohorts, 1, window.size)) {
                rules.tryOn(step, cohort, null);
            }
            return;
        }
        // What lies beyond its last change has been tried since.
        Cohort changed =
                step == changer && state.changes == changedAt && !state.plan.tracksTries ? state.lastChanged : null;
        int last = changed == null ? Integer.MAX_VALUE : changed.position;
        boolean takesShortWay = step.isPlainChoice && state.isQuick && !state.plan.tracksTries;
        int position = agenda.nextPosition(step.index, 1);
        while (position < window.size && position <= last) {
            Cohort cohort = window.cohorts[position];
            int changes = state.changes;
            state.isUnsettled = false;
            actions.resumeAt = -1;
            if (takesShortWay && cohort.word.list.length <= Long.SIZE) {
                rules.choose(step, cohort);
            } else {
                rules.tryOn(step, cohort, null);
                if (actions.delimited) {
                    return;
                }
                position = actions.resumeAt < 0 ? position : Math.min(actions.resumeAt, window.size) - 1;
            }
            if (state.changes != changes) {
                changer = actions.resumeAt != Integer.MAX_VALUE ? step : null;
                changedAt = state.changes;
                state.lastChanged =
                        cohort.isRemoved() ? window.cohorts[Math.min(cohort.position, window.size) - 1] : cohort;
                last = Integer.MAX_VALUE;
            } else if (!state.isUnsettled && comesAgain && window.size <= Long.SIZE) {
                agenda.setAside(step.index, position);
            }
            position = agenda.nextPosition(step.index, position + 1);
        }
    }
}
