package org.pairwright.engine.cg.run;

import java.util.List;
import java.util.stream.Stream;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;

/** Matches a reading against a set, interpreting what its bit cannot settle. */
final class SetMatcher {
    private final GrammarRunState state;
    private final int[] traits;
    private final TagMatcher tags;

    SetMatcher(GrammarRunState state) {
        this.state = state;
        traits = state.plan.traits;
        tags = new TagMatcher(state, this);
    }

    TagMatcher tags() {
        return tags;
    }

    /** Whether the set's bit says all that the rule needs to know. */
    boolean isSettled(int set, MatchScope scope) {
        return (traits[set] & (scope.step.captures ? SetTraits.DYNAMIC | SetTraits.CAPTURES : SetTraits.DYNAMIC)) == 0;
    }

    /** Whether a match that the set's bit rules out leaves no trace, and so can be spared. */
    boolean failsCleanly(int set, MatchScope scope) {
        return (traits[set] & SetTraits.UNIFIES) == 0
                || (!scope.step.keepsBindings && (traits[set] & SetTraits.STAYS_BOUND) == 0);
    }

    boolean unifies(TagSet set) {
        return (traits[set.number()] & SetTraits.UNIFIES) != 0;
    }

    /** @param unifying whether the set lies within a {@code $$} */
    boolean matches(TagSet set, CohortReading reading, Cohort cohort, MatchScope scope, boolean unifying) {
        if (!unifying && isSettled(set.number(), scope)) {
            return BitArrays.has(reading.sets, set.number());
        }
        state.spend(2);
        return switch (set.kind()) {
            case LIST ->
                BitArrays.has(reading.sets, set.number()) && matchesList(set, reading, cohort, scope, unifying);
            case SAME_SUBSET -> matchesSubset(set, reading, cohort, scope, unifying);
            case SAME_TAG -> matchesOperands(set, reading, cohort, scope, true);
            case COMBINED -> matchesOperands(set, reading, cohort, scope, unifying);
        };
    }

    private boolean matchesList(TagSet set, CohortReading reading, Cohort cohort, MatchScope scope, boolean unifying) {
        List<List<Tag>> entries = set.entries();
        if (set.matchesAll()) {
            return true;
        }
        state.spend(entries.size());
        MatchScope.Binding binding = unifying ? scope.bindingOf(set) : null;
        List<Tag> before = List.of();
        int held = 0;
        for (int i = 0; i < entries.size(); i++) {
            List<Tag> entry = entries.get(i);
            // What an entry shares with the one before is not matched again, and so captures once.
            int shared = 0;
            while (shared < before.size()
                    && shared < entry.size()
                    && before.get(shared).equals(entry.get(shared))) {
                shared++;
            }
            before = entry;
            if (shared <= held) {
                held = shared;
                while (held < entry.size() && tags.matches(entry.get(held), reading, cohort, scope, unifying)) {
                    held++;
                }
                if (held == entry.size() && (binding == null || (binding.owner() == set && binding.entry() == i))) {
                    if (unifying && binding == null) {
                        scope.bind(set, set, i);
                    }
                    return true;
                }
            }
        }
        return false;
    }

    /** The first match binds all the subsets that fit, and a later one needs any of those. */
    private boolean matchesSubset(
            TagSet set, CohortReading reading, Cohort cohort, MatchScope scope, boolean unifying) {
        boolean bound = scope.bindingOf(set) != null;
        boolean found = false;
        List<TagSet> subsets = set.operands().get(0).operands();
        for (int i = 0; i < subsets.size(); i++) {
            TagSet subset = subsets.get(i);
            if ((!bound || scope.isBound(set, subset)) && matches(subset, reading, cohort, scope, unifying)) {
                found = true;
                if (!bound) {
                    scope.bind(set, subset, 0);
                }
            }
        }
        return found;
    }

    private boolean matchesOperands(
            TagSet set, CohortReading reading, Cohort cohort, MatchScope scope, boolean unifying) {
        List<TagSet> operands = set.operands();
        boolean holds = matches(operands.get(0), reading, cohort, scope, unifying);
        boolean blocked = false;
        for (int i = 1; i < operands.size(); i++) {
            TagSet.Operator operator = set.operators().get(i - 1);
            if (operator == TagSet.Operator.OR && (holds || blocked)) {
                break;
            }
            if (holds || operator == TagSet.Operator.OR || operator == TagSet.Operator.FAIL_FAST) {
                boolean matches = matches(operands.get(i), reading, cohort, scope, unifying);
                blocked |= matches && operator == TagSet.Operator.FAIL_FAST;
                holds = (operator == TagSet.Operator.OR || operator == TagSet.Operator.AND)
                        ? matches
                        : (holds && !matches);
            }
        }
        if (unifying && operands.size() > 1) {
            shareBinding(operands, scope);
        }
        return holds;
    }

    /** The entry that one operand unified to rules out all those of the others. */
    private static void shareBinding(List<TagSet> operands, MatchScope scope) {
        MatchScope.Binding first = null;
        for (int i = 0; i < operands.size() && first == null; i++) {
            first = operands.get(i).kind() == TagSet.Kind.SAME_SUBSET ? null : scope.bindingOf(operands.get(i));
        }
        for (int i = 0; first != null && i < operands.size(); i++) {
            MatchScope.Binding own = scope.bindingOf(operands.get(i));
            boolean differs = own == null || own.owner() != first.owner() || own.entry() != first.entry();
            if (differs && operands.get(i).kind() != TagSet.Kind.SAME_SUBSET) {
                scope.bind(operands.get(i), first.owner(), first.entry());
            }
        }
    }

    /** Whether any reading of the cohort matches, outside of any test. */
    boolean anyMatches(TagSet set, Cohort cohort, MatchScope scope) {
        if (isSettled(set.number(), scope)) {
            return BitArrays.has(cohort.seen, set.number());
        }
        CohortReading own = cohort.word.ofWordform;
        return (own != null && matches(set, own, cohort, scope, false))
                || Stream.of(cohort.word.list).anyMatch(reading -> matches(set, reading, cohort, scope, false));
    }
}
