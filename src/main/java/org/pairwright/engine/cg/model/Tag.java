package org.pairwright.engine.cg.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One tag of a grammar.
 *
 * @param text without prefixes, suffixes and escapes, but with the quotes of a lemma or word form
 * @param hash see {@link TagHash}
 * @param regex for the kinds that have one
 * @param parts a variable's name, and its value if one is asked for
 * @param splices the numbers of the sets whose tags a variable string takes, by their marks such as <code>{$$A}</code>
 */
public record Tag(
        Kind kind, String text, int hash, @Nullable Regex regex, List<Tag> parts, Map<String, Integer> splices) {
    public static final Comparator<Tag> ORDER = (a, b) -> Integer.compareUnsigned(a.hash, b.hash);

    public static final String VSTR = "VSTR:";

    /** How a tag is matched. */
    public enum Kind {
        PLAIN,
        ANY,
        /** {@code ^tag}. A list turns it into a subtraction, and anywhere else it matches nothing. */
        FAIL_FAST,
        /** {@code "word"i}. */
        CASELESS,
        REGEX,
        NUMERIC,
        /** {@code "<.*>"r}, which unifies to the very word form. The next two are its like. */
        ANY_WORDFORM,
        ANY_BASEFORM,
        ANY_SECONDARY,
        /** {@code /a b/l}, over the whole reading. */
        LINE,
        /** {@code META:/x/r}, over the blank after the word. */
        META,
        VARIABLE,
        LOCAL_VARIABLE,
        /** {@code "$1"v}. Its text keeps {@link #VSTR}, and the suffixes that the tag made from it will have. */
        VARSTRING,
        SET,
        TARGET,
        MARK,
        ATTACH_TO,
        LEFT_PARENTHESIS,
        RIGHT_PARENTHESIS,
        ENCLOSURE,
        SAME_BASIC,
        /** {@code _C1_} to {@code _C9_}. */
        CONTEXT
    }

    public Tag {
        parts = List.copyOf(parts);
        splices = Map.copyOf(splices);
    }

    public Tag(Kind kind, String text, int hash) {
        this(kind, text, hash, null, List.of(), Map.of());
    }

    public static Tag plain(String text) {
        return new Tag(Kind.PLAIN, text, TagHash.of(text));
    }

    public boolean isPlain() {
        return kind == Kind.PLAIN;
    }

    /** Whether the text is that of a word form, as {@code "<word>"} is. */
    public static boolean isWordform(String text) {
        return text.length() > 4 && text.startsWith("\"<") && text.endsWith(">\"");
    }

    /** Whether the text is that of a lemma, as {@code "word"} is. */
    public static boolean isBaseform(String text) {
        return isBetween(text, '"', '"') && !isWordform(text);
    }

    public static boolean isBetween(String text, char first, char last) {
        return !text.isEmpty() && text.charAt(0) == first && text.charAt(text.length() - 1) == last;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tag tag && hash == tag.hash && kind == tag.kind && text.equals(tag.text);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
