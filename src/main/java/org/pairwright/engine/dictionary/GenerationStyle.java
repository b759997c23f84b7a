package org.pairwright.engine.dictionary;

/** How generation shows its words, and above all those that failed. */
public enum GenerationStyle {
    /** Failed words keep their {@code *}, {@code @} or {@code #} and lose their tags: {@code -g}. */
    MARKED,
    /** As {@link #MARKED}, in a bilingual look-up that generates: {@code -g -b}. From 3.9 on it copies no tags. */
    WHOLE_MATCH,
    /** Failed words lose their marks and tags: {@code -n}. */
    UNMARKED,
    /** Failed words keep their marks and tags: {@code -d}. */
    DEBUG,
    /** Generated words come with their lexical forms: {@code -l}. */
    TAGGED,
    /** All words come with their lexical forms, which alone carry the marks: {@code -m}. */
    TAGGED_UNMARKED,
    /** A capital matches a small letter only for want of a capital. Known words that fail vanish: {@code -C}. */
    CAREFUL_CASE
}
