package org.pairwright.engine.recursive.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.TextSpan;

/** Something that gives a text. */
public sealed interface RtxValue {
    TextSpan span();

    /** {@code sg} or {@code "of the"}. */
    record Literal(String text, TextSpan span) implements RtxValue {}

    /**
     * {@code 1.gender/sl>number}, {@code $gender} or {@code $$name.gender}.
     *
     * @param position 0 for the rule's own chunk, and for a variable
     * @param side empty if none is given, so that each is tried in turn
     */
    record Clip(
            int position,
            @Nullable Lexeme variable,
            Lexeme part,
            String side,
            @Nullable Lexeme rewrite,
            TextSpan span) implements RtxValue {}

    /** {@code $%name}. */
    record Variable(Lexeme name, TextSpan span) implements RtxValue {}

    /** {@code (if (...) a else b)}. */
    record Choice(List<IfClause<RtxValue>> cases, TextSpan span) implements RtxValue {}
}
