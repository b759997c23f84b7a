package org.pairwright.engine.recursive.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.TextSpan;

/**
 * One rule of a {@link RtxStatement.Reduction}.
 *
 * @param values the chunk's tags ({@code $number=pl}), whether they are set in brackets or in the pattern
 * @param texts the {@code $%} variables that it sets
 * @param words the {@code $$} variables that it sets
 * @param outputs one for each result of the reduction, and the blanks between them
 */
public record Alternative(
        @Nullable Lexeme name,
        double weight,
        List<Item> items,
        @Nullable RtxCondition condition,
        List<RtxOutput.Assignment> values,
        List<RtxOutput.Assignment> texts,
        List<Stored> words,
        List<Side> sides,
        List<RtxOutput> outputs,
        TextSpan span) {
    /**
     * {@code %the@det.*.[number]}.
     *
     * @param isHead whether {@code %} makes it give the chunk its lemma and tags
     * @param tags the first is the part of speech. That is a symbol where a rule lacks its output and runs on
     */
    public record Item(
            boolean isHead, RtxStatement.@Nullable Member lemma, List<RtxStatement.Member> tags, TextSpan span) {
        public Lexeme category() {
            return tags.get(0).name();
        }

        /** Whether it is {@code *}, which takes unknown words. */
        public boolean isUnknown() {
            return tags.size() == 1 && category().text().equals("*");
        }
    }

    /** {@code $$name=1}. */
    public record Stored(Lexeme name, RtxOutput output) {}

    /** {@code 2/sl=1}, which gives a result, counted from 1, a source side or a reference. */
    public record Side(int result, boolean isSource, RtxOutput output) {}
}
