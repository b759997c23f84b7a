package org.pairwright.engine.cg.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.TagSet;

/** The rules that change the order of words. */
final class MoveActions {
    private final GrammarRunState state;
    private final SetMatcher sets;
    private final LinkActions links;

    MoveActions(GrammarRunState state, SetMatcher sets, LinkActions links) {
        this.state = state;
        this.sets = sets;
        this.links = links;
    }

    /** Says whether the order changed. */
    boolean move(PreparedRule step, Cohort target, MatchScope scope) {
        Cohort found = links.seek(step.destination[0], target, scope);
        if (found == null || found.window != target.window || !links.accepts(step, found, scope) || found == target) {
            return false;
        }
        Cohort moved = step.has(RuleFlag.REVERSE) ? found : target;
        Cohort anchor = step.has(RuleFlag.REVERSE) ? target : found;
        CohortWindow window = target.window;
        List<Cohort> before = List.of(Arrays.copyOf(window.cohorts, window.size));
        List<Cohort> order = new ArrayList<>(before);
        if (moved.position == 0 || (step.type == RuleType.SWITCH && anchor.position == 0)) {
            return false;
        } else if (step.type == RuleType.SWITCH) {
            Collections.swap(order, moved.position, anchor.position);
        } else {
            List<Cohort> group = subtree(moved, step.rule.children(), scope);
            List<Cohort> edges = subtree(anchor, step.rule.destinationChildren(), scope);
            if (LinkActions.descends(moved, anchor)) {
                edges.removeAll(group);
            } else {
                group.removeAll(edges);
            }
            if (group.isEmpty() || edges.isEmpty()) {
                return false;
            }
            order.removeAll(group);
            boolean after = step.type == RuleType.MOVE_AFTER;
            order.addAll(
                    after ? order.indexOf(edges.get(edges.size() - 1)) + 1 : Math.max(1, order.indexOf(edges.get(0))),
                    group);
        }
        window.size = 0;
        order.forEach(window::add);
        if (state.tracer != null) {
            state.tracer.involve(found);
        }
        return !order.equals(before);
    }

    /** The head, those of its children that fit the set, and all that descend from them, in order. */
    List<Cohort> subtree(Cohort head, @Nullable TagSet children, MatchScope scope) {
        if (children == null) {
            return new ArrayList<>(List.of(head));
        }
        List<Cohort> chosen = head.children().stream()
                .filter(child -> sets.anyMatches(children, child, scope))
                .toList();
        state.spend(head.window.size * (1 + 10 * chosen.size()));
        List<Cohort> group = new ArrayList<>(Arrays.asList(head.window.cohorts).subList(0, head.window.size));
        group.removeIf(cohort -> cohort != head
                && chosen.stream().noneMatch(child -> child == cohort || LinkActions.descends(cohort, child)));
        return group;
    }
}
