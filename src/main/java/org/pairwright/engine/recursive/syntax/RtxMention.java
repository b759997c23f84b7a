package org.pairwright.engine.recursive.syntax;

/**
 * One place where a name is written. Mentions are found in statements that have mistakes too.
 *
 * @param defines true where an attribute or a pattern is defined, and where a variable is set
 */
public record RtxMention(Kind kind, Lexeme name, boolean defines) {
    /** The sorts of names, which do not clash with each other. */
    public enum Kind {
        /** An attribute category, which is also a list. */
        ATTRIBUTE,
        /** A tag order or a macro, and so a part of speech or a chunk's label. */
        PATTERN,
        /** {@code $%name}. */
        TEXT_VARIABLE,
        /** {@code $$name}. */
        WORD_VARIABLE
    }
}
