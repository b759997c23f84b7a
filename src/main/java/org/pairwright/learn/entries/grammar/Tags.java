package org.pairwright.learn.entries.grammar;

/** Apertium's usual tags for the categories that learning knows by name. */
public final class Tags {
    public static final String NOUN = "n";
    public static final String NAME = "np";
    public static final String ADJECTIVE = "adj";
    public static final String ADVERB = "adv";
    public static final String PREPOSITION = "pr";
    public static final String DETERMINER = "det";

    public static final String COMMA = "cm";

    /** That of a question word. */
    public static final String QUESTION = "itg";

    private Tags() {}
}
