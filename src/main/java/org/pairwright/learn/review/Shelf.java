package org.pairwright.learn.review;

/** The lists that candidates are kept apart in. */
public enum Shelf {
    ENTRIES("Entries"),
    RULES("Rules"),
    FRAGMENTS("Fragments");

    private final String title;

    Shelf(String title) {
        this.title = title;
    }

    public static Shelf of(Candidate candidate) {
        return candidate.proposal().kind() == Kind.RULE ? RULES : candidate.isFragment() ? FRAGMENTS : ENTRIES;
    }

    public String title() {
        return title;
    }
}
