package org.pairwright.engine.cg.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.model.TagSet;

/** A contextual test, made ready to run. */
final class PreparedTest {
    /** How it finds the cohorts to look at. */
    enum Walk {
        LINE,
        BOTH_WAYS,
        TEMPLATE,
        PARENTS,
        ANCESTORS,
        DESCENDANTS,
        CHILDREN_OR_SIBLINGS,
        RELATION,
        PARENTHESIS
    }

    private static final long AT_FIXED_OFFSET = bitsOf(Position.NOT, Position.CAREFUL, Position.NO_PASS_ORIGIN);
    private static final long PLAIN_ON_A_LINE = bitsOf(
            Position.NEGATE, Position.NOT, Position.CAREFUL, Position.SCAN, Position.SCAN_ALL, Position.NO_PASS_ORIGIN);
    private static final long BY_READING = bitsOf(
            Position.DELETED,
            Position.DELAYED,
            Position.IGNORED,
            Position.ACTIVE,
            Position.INACTIVE,
            Position.ATTACH_TO);

    /** As it is written, even where a template's user has given it another position. */
    final ContextCondition source;

    final ContextCondition test;
    final Walk walk;
    final int offset;
    final int subReading;
    final boolean negate;
    final boolean not;
    final boolean careful;
    /** It has {@code *}. */
    final boolean stopsAtFirst;
    /** It has {@code *} or {@code **}. */
    final boolean scans;

    final boolean setsOrigin;
    final boolean spansLeft;
    final boolean spansRight;
    /** The numbers of its sets, or -1. */
    final int target;

    final int barrier;
    final int carefulBarrier;
    final @Nullable PreparedTest link;
    /** Its template, or its alternatives. They are filled in afterwards, as a template may use itself. */
    final PreparedTest[] inner;
    /** The {@link SetTraits} of all that it and its links use. */
    final int traits;
    /** Whether it needs to know the readings one by one, whatever its sets. */
    final boolean goesByReading;
    /** Whether it looks at just the cohort at its offset, and fails if that does not do. */
    final boolean isFixed;
    /** Whether it and its links only walk along the window and test bits. */
    final boolean isQuick;

    /** Whether failing on its target or barrier can show later. {@link LostSets} fills these in. */
    boolean losesTarget;

    boolean losesBarrier;

    private final long flags;

    /** @param ownTraits those of its sets and of what is within it, but not of its link */
    PreparedTest(ContextCondition source, ContextCondition test, @Nullable PreparedTest link, int ownTraits) {
        this.source = source;
        this.test = test;
        this.link = link;
        long bits = 0;

        for (Position flag : test.position().isEmpty() ? List.<Position>of() : test.position()) {
            bits |= bitOf(flag);
        }
        flags = bits;
        offset = test.offset();
        subReading = test.subReading();
        negate = has(Position.NEGATE);
        not = has(Position.NOT);
        careful = has(Position.CAREFUL);
        stopsAtFirst = has(Position.SCAN);
        scans = stopsAtFirst || has(Position.SCAN_ALL);
        setsOrigin = has(Position.NO_PASS_ORIGIN);
        spansLeft = has(Position.SPAN_LEFT) || has(Position.SPAN_BOTH);
        spansRight = has(Position.SPAN_RIGHT) || has(Position.SPAN_BOTH);
        target = numberOf(test.target());
        barrier = numberOf(test.barrier());
        carefulBarrier = numberOf(test.carefulBarrier());
        inner = new PreparedTest[test.template() >= 0 ? 1 : test.alternatives().size()];
        walk = chooseWalk();
        traits = ownTraits | (link == null ? 0 : link.traits);
        goesByReading = (flags & BY_READING) != 0;
        isFixed = walk == Walk.LINE && (flags & ~AT_FIXED_OFFSET) == 0;
        isQuick = (flags & ~PLAIN_ON_A_LINE) == 0
                && walk == Walk.LINE
                && test.subReading() == 0
                && (ownTraits & (SetTraits.DYNAMIC | SetTraits.CAPTURES)) == 0
                && (link == null || link.isQuick);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isPlaced() {
        return test != source;
    }

    boolean has(Position flag) {
        return (flags & bitOf(flag)) != 0;
    }

    @SuppressWarnings("EnumOrdinal")
    private static long bitOf(Position flag) {
        return 1L << flag.ordinal();
    }

    private static long bitsOf(Position... flags) {
        long bits = 0;
        for (Position flag : flags) {
            bits |= bitOf(flag);
        }
        return bits;
    }

    private static int numberOf(@Nullable TagSet set) {
        return set == null ? -1 : set.number();
    }

    private Walk chooseWalk() {
        if (test.target() == null) {
            return Walk.TEMPLATE;
        }
        if (has(Position.PARENT)) {
            return has(Position.TRANSITIVE) ? Walk.ANCESTORS : Walk.PARENTS;
        }
        if (has(Position.TRANSITIVE)) {
            return Walk.DESCENDANTS;
        }
        if (has(Position.CHILD) || has(Position.SIBLING)) {
            return Walk.CHILDREN_OR_SIBLINGS;
        }
        if (has(Position.LEFT_PARENTHESIS) || has(Position.RIGHT_PARENTHESIS)) {
            return Walk.PARENTHESIS;
        }
        if (test.relation() != null) {
            return Walk.RELATION;
        }
        return offset == 0 && scans ? Walk.BOTH_WAYS : Walk.LINE;
    }
}
