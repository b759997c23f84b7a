package org.pairwright.engine.cg.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;

/**
 * CG-3 stops trying a rule on a cohort once the target has failed there. It looks again only when a rule adds a tag that
 * the target names, and never if the target has any but plain tags. The {@link RuleAgenda} spares us most such tries, so
 * this works out afterwards, from a cohort's past, whether CG-3 would have come back to it.
 */
final class RuleRetries {
    /** At that time the cohort ceased to be the word {@code before}. */
    record Past(
            long time,
            WordState before,
            List<InternedTag> added,
            boolean everEdited,
            @Nullable Past earlier) {}

    private final PreparedGrammar plan;
    private final GrammarRunState state;
    /** The first step of each pass over the window, and the one before which it ended. */
    private final IntArrayList passes = new IntArrayList();

    private long lookedUp;

    RuleRetries(PreparedGrammar plan, GrammarRunState state) {
        this.plan = plan;
        this.state = state;
    }

    void beginWindow() {
        passes.clear();
    }

    void beginPass(int from, int to) {
        passes.add(from);
        passes.add(to);
    }

    void endPassBefore(int step) {
        passes.set(passes.size() - 1, step);
    }

    /** CG-3 has looked up the rules of all the window's cohorts afresh. */
    void reset(CohortWindow window) {
        lookedUp = now();
        for (int i = 0; i < window.size; i++) {
            Cohort cohort = window.cohorts[i];
            cohort.past = null;
            if (!cohort.isPlain() || cohort.lost != null) {
                cohort.rest().forgotten.clear();
                cohort.rest().lostAtLookUp = cohort.lost == null ? null : (BitSet) cohort.lost.clone();
            }
        }
    }

    void note(Cohort cohort, List<InternedTag> added, boolean edited) {
        Past earlier = cohort.past;
        cohort.past = new Past(now(), cohort.word, added, edited || (earlier != null && earlier.everEdited), earlier);
    }

    private long now() {
        return passes.isEmpty() ? -1 : time(passes.size() - 2, state.stepIndex);
    }

    private long time(int pass, int step) {
        return (long) pass * plan.steps.length + step;
    }

    boolean hasForgotten(PreparedRule step, Cohort cohort) {
        if (step.index < 0) {
            return false;
        }
        if (!cohort.isPlain()) {
            Cohort.Rest rest = cohort.rest();
            if (rest.forgotten.contains(step)
                    || (rest.lostAtLookUp != null
                            && rest.lostAtLookUp.get(step.target)
                            && cohort.hasLost(step.target))) {
                return true;
            }
        }
        if (cohort.past == null || !cohort.past.everEdited) {
            return false;
        }
        boolean plain = (step.targetTraits & SetTraits.SPECIAL) == 0;
        WordState word = cohort.word;
        long until = now();
        for (Past past = cohort.past; past != null; past = past.earlier) {
            state.spend(10);
            if (failsOn(step, word, cohort) && ranBetween(step, past.time, until)) {
                return true;
            }
            if (plain && !past.added.isEmpty() && names(step.rule.target(), past.added)) {
                return false;
            }
            word = past.before;
            until = past.time;
        }
        return (failsOn(step, word, cohort) && ranBetween(step, lookedUp, until)) || (plain && !isLookedUp(step, word));
    }

    /**
     * Whether the tags that the present rule added brought up one of these steps, which no cohort had called for. If a
     * rule within a {@code WITH} does so, CG-3 loses its place among the rules.
     */
    boolean hasWokenAny(int from, int to) {
        CohortWindow window = state.window;
        List<List<InternedTag>> old = new ArrayList<>();
        List<List<InternedTag>> added = new ArrayList<>();
        boolean any = false;
        for (int i = 0; i < window.size; i++) {
            WordState word = window.cohorts[i].word;
            old.add(new ArrayList<>());
            added.add(new ArrayList<>());
            for (Past past = window.cohorts[i].past; past != null; past = past.earlier) {
                (past.time == now() ? added : old).get(i).addAll(past.added);
                word = past.before;
            }
            old.get(i).addAll(tagsOf(word));
            any |= !added.get(i).isEmpty();
        }
        for (int index = from; any && index < to; index++) {
            PreparedRule step = plan.steps[index];
            if ((step.targetTraits & SetTraits.SPECIAL) == 0 && isCalledFor(step, added) && !isCalledFor(step, old)) {
                return true;
            }
        }
        return false;
    }

    private boolean isCalledFor(PreparedRule step, List<List<InternedTag>> tagsByPosition) {
        for (int i = 0; i < tagsByPosition.size(); i++) {
            if (!tagsByPosition.get(i).isEmpty()
                    && (step.wordform < 0 || BitArrays.has(state.window.cohorts[i].seen, step.wordform))
                    && names(step.rule.target(), tagsByPosition.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether CG-3 would look the rule up for the cohort as it is now. */
    boolean callsFor(Cohort cohort, PreparedRule step) {
        return (step.wordform < 0 || BitArrays.has(cohort.seen, step.wordform))
                && ((step.targetTraits & SetTraits.SPECIAL) != 0 || isLookedUp(step, cohort.word));
    }

    private boolean isLookedUp(PreparedRule step, WordState word) {
        return BitArrays.has(word.summary.anywhere, step.target) || names(step.rule.target(), tagsOf(word));
    }

    private static List<InternedTag> tagsOf(WordState word) {
        List<InternedTag> tags =
                new ArrayList<>(word.ofWordform == null ? List.of() : Arrays.asList(word.ofWordform.tags));
        for (CohortReading reading : word.list) {
            for (CohortReading part = reading; part != null; part = part.sub) {
                Collections.addAll(tags, part.tags);
            }
        }
        return tags;
    }

    private boolean ranBetween(PreparedRule step, long after, long before) {
        for (int pass = passes.size() - 2; pass >= 0 && time(pass, step.index) > after; pass -= 2) {
            boolean covered = step.index >= passes.getInt(pass) && step.index < passes.getInt(pass + 1);
            if (covered && time(pass, step.index) < before) {
                return true;
            }
        }
        return false;
    }

    private boolean failsOn(PreparedRule step, WordState word, Cohort cohort) {
        if (state.isPassedOver(step, word, cohort)) {
            return false;
        }
        for (CohortReading reading : word.list) {
            CohortReading part = state.part(reading, step.rule.subReading());
            if (part != null
                    && (part.isProtected
                            || (!RuleRunner.isClosed(step, part) && BitArrays.has(part.sets, step.target)))) {
                return false;
            }
        }
        return true;
    }

    /** Tags were added, or read anew, so that the sets which name them are no longer lost. */
    void find(Cohort cohort, List<InternedTag> tags) {
        BitSet lost = cohort.lost;
        for (int set = lost == null ? -1 : lost.nextSetBit(0);
                lost != null && set >= 0;
                set = lost.nextSetBit(set + 1)) {
            lost.set(set, !names(plan.grammar.sets().get(set), tags));
        }
    }

    private boolean names(TagSet set, List<InternedTag> tags) {
        state.spend(1 + set.entries().size());
        for (List<Tag> entry : set.entries()) {
            for (Tag tag : entry) {
                for (int i = 0; i < tags.size(); i++) {
                    if (tags.get(i).text.equals(tag.text())) {
                        return true;
                    }
                }
            }
        }
        for (TagSet operand : set.operands()) {
            if (names(operand, tags)) {
                return true;
            }
        }
        return false;
    }
}
