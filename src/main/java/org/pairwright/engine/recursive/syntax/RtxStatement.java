package org.pairwright.engine.recursive.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.TextSpan;

/** What stands before a semicolon. */
public sealed interface RtxStatement {
    TextSpan span();

    /** A value, or in brackets the values of another attribute. With {@code @}, rules cannot overwrite it. */
    record Member(Lexeme name, boolean isList, boolean isProtected) {}

    /** {@code gender = (GD m) m f @mf ;}, in which GD stands for no value until m replaces it in the output. */
    record Category(
            Lexeme name,
            @Nullable Lexeme undefined,
            @Nullable Lexeme fallback,
            List<Member> members,
            TextSpan span) implements RtxStatement {}

    /** {@code _}, an attribute, or a literal tag in angle brackets. */
    record Slot(Lexeme name, boolean isLiteral) {}

    /**
     * {@code n: _.gender.number ;}. It has no slots if it is {@code %}, which leaves the word as it is.
     *
     * @param targetOnly whether a second colon makes clips of such words read their target side alone
     */
    record TagOrder(Lexeme name, boolean targetOnly, List<Slot> slots, TextSpan span) implements RtxStatement {}

    /** {@code det: (if (...) 1(det_def) else 1(det_dem)) ;}. */
    record Macro(Lexeme name, boolean targetOnly, RtxOutput.Choice body, TextSpan span) implements RtxStatement {}

    /** One value, or a list's values, and what it becomes. */
    record Mapping(Member from, Lexeme to) {}

    /** {@code poss > number : px1sg sg, px1pl pl ;}. */
    record Rewrite(Lexeme from, Lexeme to, List<Mapping> mappings, TextSpan span) implements RtxStatement {}

    /** {@code NP -> adj n { 2 _ 1 } | n { 1 } ;}, without the alternatives that could not be read. */
    record Reduction(List<Lexeme> results, List<Alternative> alternatives, TextSpan span) implements RtxStatement {}
}
