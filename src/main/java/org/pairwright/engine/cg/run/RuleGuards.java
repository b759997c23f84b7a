package org.pairwright.engine.cg.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.pairwright.engine.cg.model.RuleType;

/**
 * For each rule, sets that the words at fixed offsets from its target must match for it to do anything. Dropping
 * readings never makes a word match more, so a rule that fails its guards stays out until some word is edited.
 */
final class RuleGuards {
    /** How far from the target a guard may lie. */
    static final int REACH = 7;
    /** A guard is its set's number, shifted by this, and its offset plus {@link #REACH}. */
    static final int SHIFT = 4;

    /** Of each step, those at other offsets than 0, with the one most likely to fail first. */
    final int[][] around;
    /** For each offset plus {@link #REACH}, the sets that some guard asks for there. */
    final long[][] asked;

    /** For each step, whether it must be tried wherever CG-3 tries it, with its tests in the same order. */
    final boolean[] exact;

    final boolean wordformsHaveTags;

    private final PreparedRule[] steps;
    private final int[][] atTarget;
    /** For each set, the first step that is filed under it. The others follow in {@link #nextStep}, up to a -1. */
    private final int[] firstStep;

    private final int[] nextStep;
    private final long[] keys;

    RuleGuards(PreparedRule[] steps, int[] traits, LostSets lost, boolean allExact, boolean wordformsHaveTags) {
        this.steps = steps;
        this.wordformsHaveTags = wordformsHaveTags;
        exact = new boolean[steps.length];
        around = new int[steps.length][];
        atTarget = new int[steps.length][];
        asked = new long[2 * REACH + 1][];
        Arrays.setAll(asked, offset -> BitArrays.ofSize(traits.length));
        keys = BitArrays.ofSize(traits.length);
        firstStep = new int[traits.length];
        Arrays.fill(firstStep, -1);
        nextStep = new int[steps.length];
        IntArrayList own = new IntArrayList();
        IntArrayList others = new IntArrayList();
        for (PreparedRule step : steps) {
            own.clear();
            others.clear();
            if (step.wordform >= 0) {
                own.add(step.wordform);
            }
            own.add(step.target);
            exact[step.index] = allExact || step.dependsOnOrder || lost.mayBeLostBy(step.tests, wordformsHaveTags);
            // These rules do something, or leave a trace in the run, even where their tests fail.
            if (step.type != RuleType.IFF && !exact[step.index] && (step.targetTraits & SetTraits.VOLATILE) == 0) {
                for (PreparedTest test : step.tests) {
                    collect(test, own, others);
                }
            }
            atTarget[step.index] = own.toIntArray();
            around[step.index] = others.toIntArray();

            int key = own.getInt(0);
            BitArrays.add(keys, key);
            nextStep[step.index] = firstStep[key];
            firstStep[key] = step.index;
        }
    }

    private void collect(PreparedTest test, IntArrayList own, IntArrayList others) {
        int offset = 0;
        for (PreparedTest link = test; link != null && link.isFixed; link = link.link) {
            offset += link.offset;
            if (link.not || Math.abs(offset) > REACH) {
                continue;
            }
            if (offset == 0) {
                own.add(link.target);
            } else {
                others.add(link.target << SHIFT | (offset + REACH));
                BitArrays.add(asked[offset + REACH], link.target);
            }
        }
    }

    /** The steps that may apply to such a word, each followed by its first guard or by -1. */
    int[] candidates(WordSets word) {
        IntArrayList found = new IntArrayList();
        long[] has = word.anywhere;
        for (int i = 0; i < keys.length; i++) {
            for (long left = keys[i] & has[i]; left != 0; left &= left - 1) {
                for (int step = firstStep[i << 6 | BitArrays.lowest(left)]; step >= 0; step = nextStep[step]) {
                    consider(step, word, found);
                }
            }
        }

        for (int i = 0; word.hasProtected && !word.isSingle && i < steps.length; i++) {
            if (steps[i].type == RuleType.SELECT) {
                found.add(i);
                found.add(-1);
            }
        }
        return found.toIntArray();
    }

    private void consider(int index, WordSets word, IntArrayList found) {
        PreparedRule step = steps[index];
        if (step.needsChoice
                && (word.isSingle || (step.isPlainChoice && !exact[index] && BitArrays.has(word.all, step.target)))) {
            return;
        }
        for (int set : atTarget[index]) {
            if (!BitArrays.has(word.anywhere, set)) {
                return;
            }
        }
        found.add(index);
        found.add(around[index].length == 0 ? -1 : around[index][0]);
    }
}
