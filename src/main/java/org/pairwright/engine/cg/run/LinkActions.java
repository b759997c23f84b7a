package org.pairwright.engine.cg.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.stage.ApertiumRelease;

/** The rules that make dependencies and relations, and the search for a rule's other word. */
final class LinkActions {
    private final GrammarRunState state;
    private final SetMatcher sets;
    private final ContextMatcher contexts;

    LinkActions(GrammarRunState state, SetMatcher sets, ContextMatcher contexts) {
        this.state = state;
        this.sets = sets;
        this.contexts = contexts;
    }

    /** Where the test ends, or the cohort that it marks with {@code A}. Null if it fails. */
    @Nullable
    Cohort seek(PreparedTest test, Cohort from, MatchScope scope) {
        scope.attached = null;
        scope.with = null;
        if (contexts.run(test, from, null, scope) == null || contexts.deepest == null) {
            return null;
        }
        return scope.attached == null ? contexts.deepest : scope.attached;
    }

    /** Whether the tests after the first hold of the word that it found. */
    boolean accepts(PreparedRule step, Cohort found, MatchScope scope) {
        for (int i = 1; i < step.destination.length; i++) {
            scope.mark = found;
            if (contexts.run(step.destination[i], found, null, scope) == null) {
                return false;
            }
        }
        return true;
    }

    /** If the first word found does not do, it looks on from there. */
    boolean link(PreparedRule step, MatchScope scope) {
        Set<Cohort> seen = new HashSet<>();
        PreparedTest test = step.destination[0];
        MatchScope.Binding bindings = scope.bindings;
        for (Cohort from = scope.target; seen.add(from); test = requireNonNull(step.onward)) {
            Cohort found = seek(test, from, scope);
            if (found == null) {
                break;
            }
            boolean last = contexts.metBarrier
                    || step.has(RuleFlag.NEAREST)
                    || (step.type.relates() && state.plan.release == ApertiumRelease.V3_8);
            scope.attached = found;
            if (accepts(step, found, scope) && tie(step, scope, found)) {
                if (state.tracer != null) {
                    state.tracer.involve(found);
                }
                return true;
            }
            if (last) {
                break;
            }
            scope.bindings = bindings;
            from = found;
        }
        return false;
    }

    private boolean tie(PreparedRule step, MatchScope scope, Cohort found) {
        boolean reversed = step.has(RuleFlag.REVERSE);
        Cohort own = reversed ? found : scope.target;
        Cohort other = reversed ? scope.target : found;
        if (step.type.relates()) {
            relate(step, own, sets.tags().resolved(requireNonNull(step.rule.tags()), scope), other);
            if (step.rule.otherTags() != null) {
                relate(step, other, sets.tags().resolved(step.rule.otherTags(), scope), own);
            }
            return true;
        }
        Cohort parent = step.type == RuleType.SETPARENT ? other : own;
        Cohort child = step.type == RuleType.SETPARENT ? own : other;
        if (!step.has(RuleFlag.ALLOWLOOP) && wouldLoop(child, parent)) {
            return false;
        }
        attach(child, parent);
        state.hasDependencies = true;
        state.changes++;
        state.counts = true;
        return true;
    }

    private static boolean wouldLoop(Cohort child, Cohort parent) {
        return parent == child || (child.parent() != parent && descends(parent, child));
    }

    static boolean descends(Cohort cohort, Cohort ancestor) {
        Cohort up = cohort.parent();
        for (int i = 0; up != null && up != ancestor && i < CohortActions.MOST_COHORTS; i++) {
            up = up.parent();
        }
        return up == ancestor;
    }

    static void attach(Cohort child, @Nullable Cohort parent) {
        Cohort old = child.parent();
        if (old != null) {
            old.rest().children.remove(child);
        }
        child.rest().parent = parent;
        if (parent != null && !parent.children().contains(child)) {
            parent.rest().children.add(child);
            parent.rest().children.sort(Comparator.comparingInt(cohort -> cohort.id));
        }
    }

    boolean changeParent(PreparedRule step, MatchScope scope) {
        Cohort child = scope.subject();
        Cohort parent = child.parent();
        if (parent == null) {
            return false;
        }
        // With these two rules a word also stays among the children of its old parent.
        if (step.type == RuleType.REMPARENT) {
            child.rest().parent = null;
            return true;
        }
        Cohort grandparent = parent.parent();
        TagSet followers = step.rule.children();
        List<Cohort> adopted = new ArrayList<>(List.of(parent));
        for (int i = 0; followers != null && i < state.window.size; i++) {
            Cohort sibling = state.window.cohorts[i];
            if (sibling.parent() == parent && sets.anyMatches(followers, sibling, scope)) {
                adopted.add(sibling);
            }
        }
        child.rest().parent = null;
        adopted.forEach(cohort -> cohort.rest().parent = null);
        if (grandparent != null && !wouldLoop(child, grandparent)) {
            attach(child, grandparent);
        }
        for (Cohort cohort : adopted) {
            if (!wouldLoop(cohort, child)) {
                attach(cohort, child);
            }
        }
        return true;
    }

    /** Each relation also shows as a tag {@code R:name:id} on all the readings. */
    private void relate(PreparedRule step, Cohort from, List<Tag> names, Cohort to) {
        List<Cohort.Relation> relations = from.rest().relations;
        WordDraft word = new WordDraft(from.word);
        boolean changed = false;
        for (Tag name : names) {
            Cohort.Relation relation = new Cohort.Relation(name.text(), to);
            String prefix = "R:" + name.text() + ":";
            InternedTag tag = state.vocabulary.symbol(prefix + to.id);
            if (step.type == RuleType.REMRELATION || step.type == RuleType.REMRELATIONS) {
                changed |= relations.remove(relation);
                word.readings.forEach(reading -> reading.remove(tag));
                continue;
            }
            boolean known = relations.contains(relation);
            if (step.type == RuleType.SETRELATION || step.type == RuleType.SETRELATIONS) {
                changed |= relations.removeIf(old -> old.name().equals(name.text()) && old.to() != to);
                word.readings.forEach(reading -> reading.tags.removeIf(old -> old.text.startsWith(prefix)));
            }
            from.rest().wasRelated = true;
            changed |= !known && relations.add(relation);
            for (ReadingDraft reading : word.readings) {
                reading.isHidden = false;
                reading.add(tag);
            }
        }

        state.edit(from, state.finish(word), List.of());
        state.changes += changed ? 1 : 0;
        state.counts |= changed;
    }
}
