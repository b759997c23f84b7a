package org.pairwright.learn.review;

import java.util.Locale;

/** What the linguist has said about a candidate. */
public enum Decision {
    PENDING("Took back"),
    ACCEPTED("Accepted"),
    REJECTED("Rejected"),
    UNSURE("Unsure of");

    private final String pastTense;

    Decision(String pastTense) {
        this.pastTense = pastTense;
    }

    /** What was done to a candidate to bring it here. */
    public String pastTense() {
        return pastTense;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
