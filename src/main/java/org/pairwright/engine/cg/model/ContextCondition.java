package org.pairwright.engine.cg.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.SourceLocation;

/**
 * A contextual test, with the tests linked to it. It has a target, or a template, or alternatives.
 *
 * @param subReading 0 for the main reading, or {@link #ANY_SUB_READING}
 * @param jump with {@link Position#JUMP}: one of the constants here, or the number of a test of the rule's {@code WITH}
 * @param template its place in {@link Grammar#templates}, or -1
 * @param at null for a test that exists only compiled
 */
public record ContextCondition(
        Set<Position> position,
        int offset,
        int subReading,
        int jump,
        @Nullable Tag relation,
        @Nullable TagSet target,
        @Nullable TagSet barrier,
        @Nullable TagSet carefulBarrier,
        int template,
        List<ContextCondition> alternatives,
        @Nullable ContextCondition link,
        @Nullable SourceLocation at) {
    public static final int ANY_SUB_READING = Short.MAX_VALUE;
    public static final int TO_MARK = 0;
    public static final int TO_ATTACHMENT = -1;
    public static final int TO_TARGET = -2;

    public ContextCondition {
        position = position.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(position));
        alternatives = List.copyOf(alternatives);
    }

    /** Whether it says the same, wherever it is written. */
    public boolean isSameAs(@Nullable ContextCondition other) {
        return other != null
                && position.equals(other.position)
                && offset == other.offset
                && subReading == other.subReading
                && jump == other.jump
                && Objects.equals(relation, other.relation)
                && Arrays.asList(target, barrier, carefulBarrier)
                        .equals(Arrays.asList(other.target, other.barrier, other.carefulBarrier))
                && template == other.template
                && alternatives.size() == other.alternatives.size()
                && IntStream.range(0, alternatives.size())
                        .allMatch(i -> alternatives.get(i).isSameAs(other.alternatives.get(i)))
                && (link == null ? other.link == null : link.isSameAs(other.link));
    }

    public boolean has(Position flag) {
        return position.contains(flag);
    }
}
