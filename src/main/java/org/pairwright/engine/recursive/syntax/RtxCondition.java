package org.pairwright.engine.recursive.syntax;

import org.pairwright.engine.recursive.program.ComparisonOp;
import org.pairwright.source.TextSpan;

/** Something that holds or not. */
public sealed interface RtxCondition {
    TextSpan span();

    /** {@code 1.number = sg}. */
    record Compare(RtxValue left, ComparisonOp comparison, boolean caseless, RtxValue right, TextSpan span)
            implements RtxCondition {}

    /** {@code and} or {@code or}. They bind alike, from the left. */
    record Logic(RtxCondition left, boolean and, RtxCondition right, TextSpan span) implements RtxCondition {}

    /** {@code not (...)} or {@code a not = b}. */
    record Not(RtxCondition operand, TextSpan span) implements RtxCondition {}

    /** A value in parentheses. That is a mistake unless it is one side of a comparison. */
    record Bare(RtxValue value, TextSpan span) implements RtxCondition {}
}
