package org.pairwright.engine.dictionary;

/** What a capital of the input matches in the dictionary. */
enum CaseMatching {
    /** Only itself. */
    EXACT,
    /** Itself and its small letter. */
    EITHER,
    /** Its small letter, only where the dictionary does not go on with the capital. */
    CAREFUL,
    /** Itself and its small letter; an entry that copies the small letter writes the capital. */
    COPYING;

    CaseMatching unless(boolean caseSensitive) {
        return caseSensitive ? EXACT : this;
    }
}
