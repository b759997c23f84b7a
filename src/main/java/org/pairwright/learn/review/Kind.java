package org.pairwright.learn.review;

/** What a proposal would add to the pair. */
public enum Kind {
    ENTRY("entry"),
    RULE("rule");

    private final String label;

    Kind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
