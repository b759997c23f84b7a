package org.pairwright.learn.table;

import java.util.function.Predicate;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;

/** Which candidates to show. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Filter {
    ALL("All", candidate -> true),
    PENDING("Pending", candidate -> candidate.decision() == Decision.PENDING),
    RECOMMENDED("Recommended", Candidate::isRecommended),
    DOUBTED("Not recommended", candidate -> !candidate.isRecommended()),
    CHANGING(
            "With an effect",
            candidate ->
                    candidate.effect().filter(effect -> effect.changed() > 0).isPresent()),
    ACCEPTED("Accepted", candidate -> candidate.decision() == Decision.ACCEPTED),
    REJECTED("Rejected", candidate -> candidate.decision() == Decision.REJECTED),
    UNSURE("Unsure", candidate -> candidate.decision() == Decision.UNSURE),
    DISPUTED("Reviewers disagree", Candidate::isDisputed);

    private final String label;
    private final Predicate<Candidate> test;

    Filter(String label, Predicate<Candidate> test) {
        this.label = label;
        this.test = test;
    }

    public String label() {
        return label;
    }

    public boolean keeps(CandidateRow row) {
        return test.test(row.candidate());
    }
}
