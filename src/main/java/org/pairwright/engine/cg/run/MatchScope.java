package org.pairwright.engine.cg.run;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.TagSet;

/** What matching one rule at one reading has found so far. */
final class MatchScope {
    static final String[] NO_CAPTURES = {};

    final PreparedRule step;

    Cohort target;
    /** The target of the outermost {@code WITH} around the rule, or else its own. 1.3.9 has none until that has matched. */
    @Nullable
    Cohort outermost;
    /** Which of the target's readings is being tried. */
    int active;

    int activeHash;
    /** The cohorts that the tests of the {@code WITH} around the rule found. */
    List<@Nullable Cohort> outer = List.of();

    /** It is immutable, so that going back is an assignment. So is the array of captures. */
    @Nullable
    Binding bindings;

    String[] captures = NO_CAPTURES;
    /** What {@code ".*"r}, {@code "<.*>"r} and {@code <.*>r} have unified to. */
    @Nullable
    InternedTag @Nullable [] same;

    Cohort mark;

    @Nullable
    Cohort attached;
    /** The first reading of that which matched, or -1. */
    int attachedReading = -1;

    /** Set by a test with {@code w}. */
    @Nullable
    Cohort with;

    /** What each test found, if anything, in a {@code WITH}. */
    List<@Nullable Cohort> found = List.of();

    /**
     * What a set has unified to.
     *
     * @param owner the list that has the entry, which need not be the set itself; or for {@code &&}, a subset
     */
    record Binding(
            TagSet set, TagSet owner, int entry, @Nullable Binding earlier) {}

    MatchScope(PreparedRule step, Cohort target) {
        this.step = step;
        this.target = target;
        mark = target;
        outermost = target;
    }

    /** A copy of how things stand, for acting on this reading later. */
    MatchScope copy() {
        MatchScope copy = new MatchScope(step, target);
        copy.active = active;
        copy.activeHash = activeHash;
        copy.outer = outer;
        copy.outermost = outermost;
        copy.bindings = bindings;
        copy.captures = captures;
        copy.same = same;
        copy.mark = mark;
        copy.attached = attached;
        copy.attachedReading = attachedReading;
        copy.found = found;
        return copy;
    }

    /** Says whether that reading passed, and if so goes on with what it found. */
    boolean takeOver(List<MatchScope> passed, int reading) {
        for (MatchScope match : passed) {
            if (match.active == reading) {
                bindings = match.bindings;
                captures = match.captures;
                return true;
            }
        }
        return false;
    }

    void forget() {
        bindings = null;
        captures = NO_CAPTURES;
        same = null;
    }

    @Nullable
    Binding bindingOf(TagSet set) {
        Binding binding = bindings;
        while (binding != null && binding.set != set) {
            binding = binding.earlier;
        }
        return binding;
    }

    boolean isBound(TagSet set, TagSet owner) {
        for (Binding binding = bindings; binding != null; binding = binding.earlier) {
            if (binding.set == set && binding.owner == owner) {
                return true;
            }
        }
        return false;
    }

    void bind(TagSet set, TagSet owner, int entry) {
        bindings = new Binding(set, owner, entry, bindings);
    }

    /** Only the first nine can be used. */
    void capture(String[] groups) {
        if (groups.length > 0 && captures.length < 9) {
            String[] all = Arrays.copyOf(captures, captures.length + groups.length);
            System.arraycopy(groups, 0, all, captures.length, groups.length);
            captures = all;
        }
    }

    /** The cohort that the rule acts on. */
    Cohort subject() {
        return attached == null ? target : attached;
    }
}
