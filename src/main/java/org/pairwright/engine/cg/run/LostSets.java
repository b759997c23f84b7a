package org.pairwright.engine.cg.run;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.stage.ApertiumRelease;

/**
 * When a plain test fails on a cohort, CG-3 concludes that the set cannot match there, until a rule adds one of its
 * tags. That is wrong where a later test looks at sub-readings, and so {@code (1/1 Det)} fails on {@code de+el} once
 * some {@code (1 Det)} has. Catalan's grammar depends on it. Which tests ran depends on their order, which changes as
 * they fail, so rules that can lose such a set are tried just where CG-3 tries them, without the help of {@link RuleGuards}.
 */
final class LostSets {
    /** Sets whose loss can show. */
    private final BitSet sets = new BitSet();
    /** The same for input with tags on its word forms, which tests see and barriers do not. */
    private final BitSet withWordformTags = new BitSet();
    /** Whether rules can bring a match back without adding a tag, so that a loss can show on any cohort. */
    final boolean onAnyCohort;

    /**
     * @param lookedUpAgain the targets of rules for sub-readings, if a window's rules are ever looked up anew
     * @param selecting the targets of the {@code SELECT}s, if readings can be protected
     */
    LostSets(
            Collection<PreparedTest> probes,
            BitSet lookedUpAgain,
            BitSet selecting,
            int[] traits,
            boolean unmaps,
            boolean restores,
            ApertiumRelease release) {
        boolean byReading = false;
        BitSet asked = new BitSet();
        sets.or(lookedUpAgain);
        sets.or(selecting);
        for (PreparedTest probe : probes) {
            int set = probe.target;
            if (set >= 0 && !probe.not) {
                asked.set(set);
                if (probe.subReading != 0) {
                    sets.set(set);
                }
            }
            if (release == ApertiumRelease.V3_8 && (probe.has(Position.ACTIVE) || probe.has(Position.INACTIVE))) {
                // It concludes the same from a test that looked at only some of the readings.
                for (int lost : new int[] {losesTarget(probe) ? set : -1, probe.barrier}) {
                    if (lost >= 0 && (traits[lost] & SetTraits.SPECIAL) == 0) {
                        sets.set(lost);
                        byReading = true;
                    }
                }
            }
            if (probe.barrier >= 0) {
                withWordformTags.set(probe.barrier);
            }
        }
        withWordformTags.and(asked);
        onAnyCohort = unmaps || restores || byReading || !selecting.isEmpty();
        for (int set = 0; (unmaps || restores) && set < traits.length; set++) {
            sets.set(set, sets.get(set) || restores || (traits[set] & SetTraits.SUBTRACTS) != 0);
        }
        withWordformTags.or(sets);
        for (int set = withWordformTags.nextSetBit(0); set >= 0; set = withWordformTags.nextSetBit(set + 1)) {
            if ((traits[set] & SetTraits.SPECIAL) != 0) {
                sets.clear(set);
                withWordformTags.clear(set);
            }
        }
        for (PreparedTest probe : sets.isEmpty() ? List.<PreparedTest>of() : probes) {
            probe.losesTarget = probe.target >= 0 && losesTarget(probe) && sets.get(probe.target);
            probe.losesBarrier = probe.barrier >= 0 && sets.get(probe.barrier);
        }
    }

    boolean canShow(int set, boolean wordformsHaveTags) {
        return (wordformsHaveTags ? withWordformTags : sets).get(set);
    }

    private static boolean losesTarget(PreparedTest probe) {
        return probe.subReading == 0 && (!probe.careful || probe.stopsAtFirst);
    }

    /** Whether any of the tests may lose a set that shows. One with a template is taken to, if there is any such set. */
    boolean mayBeLostBy(PreparedTest[] tests, boolean wordformsHaveTags) {
        BitSet shown = wordformsHaveTags ? withWordformTags : sets;
        for (int i = 0; i < tests.length && !shown.isEmpty(); i++) {
            for (PreparedTest probe = tests[i]; probe != null; probe = probe.link) {
                if (probe.target < 0
                        || (probe.barrier >= 0 && shown.get(probe.barrier))
                        || (losesTarget(probe) && sets.get(probe.target))) {
                    return true;
                }
            }
        }
        return false;
    }
}
