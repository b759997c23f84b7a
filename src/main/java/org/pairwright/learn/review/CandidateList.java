package org.pairwright.learn.review;

/** The lists that candidates are kept apart in. */
public enum CandidateList {
    ENTRIES("Entries"),
    RULES("Rules"),
    FRAGMENTS("Fragments");

    private final String title;

    CandidateList(String title) {
        this.title = title;
    }

    public static CandidateList of(Candidate candidate) {
        return candidate.proposal().kind() == Kind.RULE ? RULES : candidate.isFragment() ? FRAGMENTS : ENTRIES;
    }

    public String title() {
        return title;
    }
}
