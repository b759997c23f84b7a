package org.pairwright.learn.review;

import java.util.List;
import java.util.stream.Collectors;

/** A candidate that has been corrected. The old one is rejected, so that no later run offers it again. */
public record EditedCandidate(Candidate old, Candidate now, List<String> kept) {
    /** Takes a cell for each of the kind's columns. Throws an {@link InputException}, and changes nothing, if they make no candidate. */
    public static EditedCandidate of(Review review, Candidate old, List<String> cells) {
        Proposal proposal = cells.equals(old.proposal().cells())
                ? old.proposal()
                : review.handler(old).edited(old.proposal(), cells, Review.TYPED);
        if (proposal.key().equals(old.proposal().key())) {
            return new EditedCandidate(old, old, List.of());
        }
        List<String> kept = review.decide(List.of(old), Decision.REJECTED).kept();
        review.store().add(List.of(proposal));
        Candidate now = review.store().find(List.of(proposal)).get(0);
        if (now.decision() == Decision.REJECTED) {
            review.decide(List.of(now), Decision.PENDING);
            return new EditedCandidate(old, now.with(Decision.PENDING), kept);
        }
        return new EditedCandidate(old, now, kept);
    }

    /** The new one's decision once the edit is undone. */
    public Decision undone() {
        return now.decision() == Decision.ACCEPTED ? Decision.ACCEPTED : Decision.REJECTED;
    }

    public String summary() {
        if (old.id() == now.id()) {
            return "Nothing changed.";
        }
        return old.decision() == Decision.ACCEPTED
                ? "Took " + old.proposal().readable() + " out of the pair. Accept "
                        + now.proposal().readable() + " to write it."
                        + kept.stream().map(line -> " " + line).collect(Collectors.joining())
                : "Rejected " + old.proposal().readable() + " for "
                        + now.proposal().readable() + ".";
    }
}
