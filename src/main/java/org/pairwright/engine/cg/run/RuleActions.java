package org.pairwright.engine.cg.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.stage.ApertiumRelease;

/** Does what a rule says, once it has matched. */
final class RuleActions {
    /** Where the rule goes on if the cohorts have shifted, or {@link Integer#MAX_VALUE} if it gives up, or else -1. */
    int resumeAt;

    /** Whether the window was cut in two, and must be run again. */
    boolean delimited;

    /**
     * Readings that the rule has marked for removal at earlier cohorts and had to leave. 1.5.1 counts them against the
     * later cohorts too, which an {@code IFF} then leaves alone.
     */
    final List<CohortReading> unremoved = new ArrayList<>(0);

    private final GrammarRunState state;
    private final TagMatcher tags;
    private final RuleRunner rules;
    private final ReadingActions readings;
    private final LinkActions links;
    private final CohortActions cohorts;

    RuleActions(GrammarRunState state, SetMatcher sets, ContextMatcher contexts, RuleRunner rules) {
        this.state = state;
        this.rules = rules;
        tags = sets.tags();
        readings = new ReadingActions(state, sets);
        links = new LinkActions(state, sets, contexts);
        cohorts = new CohortActions(state, sets, links);
    }

    /**
     * Says whether it did anything.
     *
     * @param passed a match for each reading that fits the target and passed the tests. Only {@code IFF}, and {@code SELECT}
     *     on a word with protected readings, may have none.
     */
    boolean apply(PreparedRule step, Cohort target, List<MatchScope> passed, BitSet targeted) {
        boolean isOld = state.plan.release == ApertiumRelease.V3_8;
        if (step.type.disambiguates()) {
            return disambiguate(step, target, passed, targeted);
        }
        MatchScope first = passed.get(0);
        switch (step.type) {
            case ADD, MAP, REPLACE, SUBSTITUTE, COPY, APPEND, UNMAP, PROTECT, UNPROTECT -> {
                return readings.edit(step, isOld && first.attached != null ? List.of(first) : passed);
            }
            case RESTORE -> {
                return readings.restore(step, first);
            }
            case DELIMIT -> {
                delimited = cohorts.delimit(first.subject());
                return delimited;
            }
            case SETVARIABLE, REMVARIABLE -> passed.forEach(match -> setVariable(step, match));

            case WITH -> with(step, first);
            case REMPARENT, SWITCHPARENT -> {
                return links.changeParent(step, first);
            }
            default -> {
                if (step.type.links()) {
                    boolean linked = false;
                    for (MatchScope match : isOld && step.rule.otherTags() != null ? passed : List.of(first)) {
                        linked |= links.link(step, match);
                    }
                    Cohort touched = isOld ? target : first.subject();
                    if (linked && touched.word.list[0].isHidden) {
                        readings.reveal(touched);
                    }
                    return linked;
                }
                int next = cohorts.apply(step, first);
                resumeAt = next > 0 && first.subject().window == state.window ? next : resumeAt;
                return next >= 0;
            }
        }
        return true;
    }

    private boolean disambiguate(PreparedRule step, Cohort target, List<MatchScope> passed, BitSet targeted) {
        boolean selects = step.type == RuleType.SELECT || (step.type == RuleType.IFF && !passed.isEmpty());
        Cohort cohort = passed.isEmpty() ? target : passed.get(0).subject();
        CohortReading[] list = cohort.word.list;
        BitSet which = passed.isEmpty() && !selects ? targeted : new BitSet();
        for (MatchScope match : passed) {
            int reading = match.attached == null ? match.active : match.attachedReading;
            if (reading < 0) {
                throw state.actsOnWordform();
            }
            if (match.subject() == cohort && reading < list.length) {
                which.set(reading);
            }
        }
        for (int i = 0; selects && i < list.length; i++) {
            CohortReading part = state.part(list[i], step.rule.subReading());
            if (part != null && part.isProtected) {
                which.set(i);
            }
        }
        // Each reading of the target that points to the same reading of another word counts.
        int count = Math.max(which.cardinality(), state.plan.release == ApertiumRelease.V3_9 ? passed.size() : 0);
        boolean all = which.cardinality() == list.length;
        if (which.isEmpty() || (count >= list.length && selects)) {
            state.changes += cohort != target ? 1 : 0;
            return false;
        }
        if (selects && step.type == RuleType.IFF && state.plan.release == ApertiumRelease.V3_9) {
            targeted.stream().filter(i -> !which.get(i)).forEach(i -> unremoved.add(list[i]));
        }
        if (!selects && step.needsChoice) {
            if (count + unremoved.size() >= list.length) {
                if (state.plan.release == ApertiumRelease.V3_9) {
                    which.stream().forEach(i -> unremoved.add(list[i]));
                    unremoved.addAll(Collections.nCopies(count - which.cardinality(), list[which.nextSetBit(0)]));
                }
                state.changes++;
                return false;
            }
            if (state.plan.keepsDropped) {
                ReadingActions.dropped(step, cohort).addAll(unremoved);
            }
            unremoved.clear();
        }
        if (selects && count > which.cardinality()) {
            CohortReading[] copies = new CohortReading[count];
            Arrays.fill(copies, list[which.nextSetBit(0)]);
            cohort.rest().isEmptied = true;
            keepDropped(step, cohort, which, true);
            state.narrow(cohort, state.vocabulary.withReadings(cohort.word, copies));
            return true;
        }
        if (all && step.has(RuleFlag.UNMAPLAST)) {
            readings.unmap(cohort, list.length - 1);
            which.clear(list.length - 1);
            all = false;
        }
        if (all || list.length > Long.SIZE) {
            keepDropped(step, cohort, which, selects);
            state.edit(cohort, state.vocabulary.chosen(cohort.word, which, selects), List.of());
            state.changes++;
            state.counts = true;
        } else if (!which.isEmpty()) {
            choose(step, cohort, which.toLongArray()[0], selects);
        }
        return true;
    }

    /** Selects or removes the readings with these bits, which are some but not all. */
    void choose(PreparedRule step, Cohort cohort, long which, boolean selects) {
        if (state.plan.keepsDropped) {
            keepDropped(step, cohort, BitSet.valueOf(new long[] {which}), selects);
        }
        state.narrow(
                cohort, state.vocabulary.chosen(cohort.word, which, selects).result());
    }

    private void keepDropped(PreparedRule step, Cohort cohort, BitSet which, boolean selects) {
        for (int i = 0; state.plan.keepsDropped && i < cohort.word.list.length; i++) {
            if (which.get(i) != selects) {
                ReadingActions.dropped(step, cohort).add(cohort.word.list[i]);
            }
        }
    }

    private void setVariable(PreparedRule step, MatchScope match) {
        List<Tag> names = tags.resolved(requireNonNull(step.rule.tags()), match);
        if (step.type == RuleType.REMVARIABLE) {
            names.forEach(name -> state.variables.remove(tags.nameAmong(name, state.variables.keySet(), match)));
            return;
        }
        List<Tag> values = tags.resolved(requireNonNull(step.rule.otherTags()), match);
        if (!names.isEmpty() && !values.isEmpty()) {
            state.variables.put(names.get(0).text(), values.get(0).text());
        }
    }

    private void with(PreparedRule step, MatchScope match) {
        Cohort subject = match.subject();
        // The last word that it acts on decides whether the rule counts as having changed anything.
        boolean counts = false;
        for (PreparedRule inner : step.body) {
            Set<Cohort> targets = new TreeSet<>(Cohort::compare);
            targets.add(subject);
            for (List<Tag> entry : inner.rule.target().entries()) {
                int test = entry.get(0).kind() == Tag.Kind.CONTEXT
                        ? entry.get(0).text().charAt(2) - '1'
                        : Integer.MAX_VALUE;
                Cohort found = test < match.found.size() ? match.found.get(test) : null;
                if (found != null) {
                    targets.add(found);
                }
            }
            do {
                state.counts = false;
                for (Cohort cohort : List.copyOf(targets)) {
                    if (cohort.position > 0 && cohort.window == state.window && !cohort.isRemoved() && !delimited) {
                        rules.tryOn(inner, cohort, match);
                    }
                }
                counts |= state.counts;
            } while (state.counts && inner.repeats);
        }
        state.counts = counts;
        state.step = step;
        if (resumeAt >= 0) {
            resumeAt = match.target.isRemoved() ? match.target.position : match.target.position + 1;
        }
    }
}
