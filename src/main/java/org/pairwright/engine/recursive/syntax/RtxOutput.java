package org.pairwright.engine.recursive.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.TextSpan;

/** Something that a rule or a macro writes. */
public sealed interface RtxOutput {
    TextSpan span();

    /** {@code number=2.number}. */
    record Assignment(Lexeme name, RtxValue value) {}

    /** {@code _}, or {@code _1} with its index. */
    record Blank(int index, TextSpan span) implements RtxOutput {}

    /**
     * A word that is written by a tag order or a macro: {@code %1(n)[number=pl]}, {@code *(n)} or {@code the(det)}.
     *
     * @param position 0 for a new word
     * @param inherits whether {@code %} gives it the chunk's tags
     */
    record Word(
            int position,
            @Nullable Lexeme lemma,
            @Nullable Lexeme pattern,
            boolean inherits,
            List<Assignment> assignments,
            TextSpan span)
            implements RtxOutput {}

    /** {@code the@det.def.$number}. Its lemma's case comes from a tag in braces, or from an assignment. */
    record Literal(
            Lexeme lemma, List<RtxValue> tags, @Nullable RtxValue casing, List<Assignment> assignments, TextSpan span)
            implements RtxOutput {}

    /** {@code >3}: a word that a rule further up put into this chunk. */
    record Inserted(int position, TextSpan span) implements RtxOutput {}

    /** {@code $$name}. */
    record Stored(Lexeme name, TextSpan span) implements RtxOutput {}

    /** {@code + 2}, which joins the word before, or {@code < 2}, which goes into the chunk before. */
    record Linked(boolean joins, RtxOutput output, TextSpan span) implements RtxOutput {}

    /** What stands in braces, or in brackets in a clause. */
    record Group(List<RtxOutput> outputs, TextSpan span) implements RtxOutput {}

    /** {@code (if (...) 1 else 2)}. */
    record Choice(List<IfClause<RtxOutput>> cases, TextSpan span) implements RtxOutput {}
}
