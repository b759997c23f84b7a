package org.pairwright.engine.dictionary;

/** What a look-up stage does with its dictionary. */
public enum LookupMode {
    /** Cuts text into words and gives their readings: {@code -a}, or no flag. */
    ANALYSIS,
    /** As analysis, and tries unknown words as compounds: {@code -e}. */
    COMPOUND_ANALYSIS,
    /** Adds its translations to each lexical form: {@code -b}. */
    BILINGUAL,
    /** As bilingual, for words that still have their surface form in front: {@code -o}. */
    BILINGUAL_AFTER_SURFACE,
    /** As bilingual after a surface form, which it keeps: {@code -O}. */
    BILINGUAL_KEEPING_SURFACE,
    /** Turns lexical forms into text: {@code -g}. */
    GENERATION,
    /** Rewrites text and drops the {@code ~} marks: {@code -p}. */
    POST_GENERATION,
    /** Rewrites text and keeps the {@code ~} marks: {@code -x} and {@code -t}. */
    TRANSLITERATION
}
