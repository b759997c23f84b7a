package org.pairwright.app.gui.review;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;

/** Which candidates the table shows. */
enum CandidateFilter {
    ALL("All", candidate -> true),
    PENDING("Pending", candidate -> candidate.decision() == Decision.PENDING),
    RECOMMENDED("Recommended", Candidate::isRecommended),
    CHANGING(
            "With an effect",
            candidate ->
                    candidate.effect().filter(effect -> effect.changed() > 0).isPresent()),
    ACCEPTED("Accepted", candidate -> candidate.decision() == Decision.ACCEPTED),
    REJECTED("Rejected", candidate -> candidate.decision() == Decision.REJECTED);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Predicate<Candidate> test;

    CandidateFilter(String label, Predicate<Candidate> test) {
        this.label = label;
        this.test = test;
    }

    /** Also asks that the text be part of one of the words, or be the category. */
    Predicate<Candidate> containing(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        return test.and(candidate -> candidate.proposal().category().equals(wanted)
                || Stream.of(candidate.proposal().source(), candidate.proposal().target())
                        .anyMatch(word ->
                                word.replace("#", "").toLowerCase(Locale.ROOT).contains(wanted)));
    }

    @Override
    public String toString() {
        return label;
    }
}
