package org.pairwright.engine.cg.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;

/** A rule, made ready to run. */
final class PreparedRule {
    final Rule rule;
    /** Its place in the order of running, or -1 within a {@code WITH}. */
    final int index;

    final RuleType type;
    final int target;
    final int targetTraits;
    /** The set of its word form, or -1. */
    final int wordform;

    final PreparedTest[] tests;
    final PreparedTest[] destination;
    /** Of a rule that links: the destination's test, for looking further. */
    final @Nullable PreparedTest onward;

    final PreparedRule[] body;

    /** Whether it has variable strings, without which no one needs what expressions capture. */
    final boolean captures;
    /** Whether its target is settled by a bit. */
    final boolean hasFixedTarget;
    /** Whether its tests come out the same for every reading of the target. */
    final boolean testsOnce;
    /** Whether the order of its tests can change what it does. */
    final boolean dependsOnOrder;
    /** Whether a test that fails is tried first from then on. */
    final boolean reordersTests;
    /** Whether it leaves a word alone if all its readings fit. */
    final boolean needsChoice;

    final boolean skipsMapped;
    /** Whether what it unifies stays bound even where the match then fails. */
    final boolean keepsBindings;
    /** Whether its lists are always the same tags. */
    final boolean hasFixedLists;
    /** Whether it only selects or removes the main readings that have a bit, once its tests hold. */
    final boolean isPlainChoice;

    /** Those of its tests that are quick, with those that do not scan first. */
    final PreparedTest[] quickTests;
    /** Whether they are all its tests. */
    final boolean hasQuickTests;
    /** Whether it does nothing and leaves no trace where a test fails. */
    final boolean failsQuietly;

    final boolean moves;
    final boolean iterates;
    final boolean repeats;

    PreparedRule(Rule rule, int index, SetTraits traits, PreparedTests probes, boolean anyIsProtected) {
        this.rule = rule;
        this.index = index;
        type = rule.type();
        target = rule.target().number();
        targetTraits = traits.use(rule.target());
        wordform = rule.wordform() == null
                ? -1
                : traits.ofWordform(rule.wordform()).number();
        tests = probes.of(rule.tests());
        destination = probes.of(rule.destination());
        onward = type.links() ? probes.onward(rule.destination().get(0)) : null;
        body = new PreparedRule[rule.body().size()];
        int ofLists = traits.use(rule.tags()) | traits.use(rule.otherTags()) | traits.use(rule.children());
        traits.use(rule.destinationChildren());
        int ofTests = 0;
        int attaching = 0;
        boolean quick = true;
        for (PreparedTest test : tests) {
            ofTests |= test.traits;
            quick &= test.isQuick;
            attaching += (test.traits & SetTraits.ATTACHES) != 0 ? 1 : 0;
        }
        int ofAll = targetTraits | ofLists | ofTests;
        for (PreparedTest test : destination) {
            ofAll |= test.traits;
        }
        captures = (ofAll & SetTraits.VARIES) != 0;
        hasFixedTarget = (targetTraits & (captures ? SetTraits.DYNAMIC | SetTraits.CAPTURES : SetTraits.DYNAMIC)) == 0;
        testsOnce = hasFixedTarget && (ofTests & SetTraits.PER_READING) == 0;
        reordersTests = !rule.has(RuleFlag.KEEPORDER) && !rule.has(RuleFlag.REMEMBERX) && tests.length > 1;
        dependsOnOrder = reordersTests
                && (attaching > 1
                        || (ofTests & (SetTraits.UNIFIES | SetTraits.PER_READING)) != 0
                        || (captures && (ofTests & SetTraits.CAPTURES) != 0));
        needsChoice = type == RuleType.SELECT || (type.disambiguates() && !rule.has(RuleFlag.UNSAFE));
        skipsMapped =
                type == RuleType.MAP || type == RuleType.ADD || type == RuleType.REPLACE || rule.has(RuleFlag.NOMAPPED);
        keepsBindings = rule.has(RuleFlag.CAPTURE_UNIF) || (ofLists & SetTraits.UNIFIES) != 0;
        hasFixedLists = (ofLists & SetTraits.DYNAMIC) == 0;
        hasQuickTests = quick;
        quickTests = quickAmong(tests);
        failsQuietly = type != RuleType.IFF
                && (targetTraits & SetTraits.VOLATILE) == 0
                && !(anyIsProtected && type == RuleType.SELECT);
        moves = type.moves();
        iterates = !rule.has(RuleFlag.NOITERATE);
        repeats = rule.has(RuleFlag.REPEAT);
        isPlainChoice = needsChoice
                && type != RuleType.IFF
                && testsOnce
                && attaching == 0
                && !anyIsProtected
                && rule.subReading() == 0
                && !skipsMapped
                && !hasConditions();
    }

    private static PreparedTest[] quickAmong(PreparedTest[] tests) {
        PreparedTest[] quick = new PreparedTest[tests.length];
        int count = 0;
        for (int turn = 0; turn < 2; turn++) {
            for (PreparedTest test : tests) {
                if (test.isQuick && test.scans == (turn == 1)) {
                    quick[count++] = test;
                }
            }
        }
        return count == quick.length ? quick : Arrays.copyOf(quick, count);
    }

    boolean has(RuleFlag flag) {
        return rule.has(flag);
    }

    private boolean hasConditions() {
        return has(RuleFlag.ENCL_INNER) || has(RuleFlag.ENCL_OUTER) || has(RuleFlag.NOPARENT);
    }
}
