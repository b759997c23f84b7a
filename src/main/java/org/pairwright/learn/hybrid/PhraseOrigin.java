package org.pairwright.learn.hybrid;

/** Where a phrase of a translation came from. One that both the corpus and the pair have counts as the corpus's. */
public enum PhraseOrigin {
    CORPUS("corpus"),
    DICTIONARY("dictionary"),
    RULE("rule"),
    /** Cut from a rule-based translation of a whole sentence. */
    RULE_TRANSLATION("rules"),
    /** Nothing translates it. */
    COPIED("copied");

    private final String label;

    PhraseOrigin(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isFromPair() {
        return this != CORPUS && this != COPIED;
    }
}
