package org.pairwright.engine.stage;

/** What others may ask of a stage instead of its name. */
public enum StageTrait {
    /** It runs a linguist's rules, whose uses can be counted. */
    HAS_RULES,
    /** Its rules build phrases of words and of other phrases, which it reports as trees. */
    BUILDS_TREES,
    /** It chooses among a word's readings or translations, and drops the others. */
    DROPS_READINGS,
    /** What it makes of a word depends on the neighbours, so a word that is tried alone passes it by. */
    NEEDS_CONTEXT,
    /** Its input is made of chunks, which text has to be parsed differently for. */
    READS_CHUNKS,
    /** It leaves each word's surface form in front of the reading that it chooses. */
    KEEPS_SURFACE,
    /** It adds one more field to each word, which holds an anaphor's antecedent and is no translation. */
    ADDS_ANTECEDENT,
    /** It only carries formatting, and is shown only when it changes something. */
    FORMATTING_ONLY,
    /** It takes {@code <STREAMCMD:FLUSH>} where other programs take a NUL. */
    FLUSHES_BY_COMMAND,
    /** It is heavy enough for a thread of its own in a long text. */
    WORTH_A_THREAD
}
