package org.pairwright.learn.review;

import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.source.InputException;

/** An entry that has been corrected. The old one is rejected, so that no later run offers it again. */
public record EditedCandidate(Candidate old, Candidate now, List<String> kept) {
    /** Throws an {@link InputException}, and changes nothing, if the words are not an entry. */
    public static EditedCandidate of(Review review, Candidate old, String source, String target, String category) {
        if (old.proposal().kind() != Kind.ENTRY) {
            throw new InputException("Only entries can be edited here.", "Accept the rule, and edit it in its file.");
        }
        Proposal was = old.proposal();
        // A # that was placed for another category is placed anew.
        boolean isRecast = !category.equals(was.tags());
        Proposal proposal = review.entries()
                .understand(
                        isRecast && source.equals(was.source()) ? source.replace("#", "") : source,
                        isRecast && target.equals(was.target()) ? target.replace("#", "") : target,
                        category,
                        Review.TYPED);
        if (proposal.key().equals(was.key())) {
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

    /** The new entry's decision once the edit is undone. */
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
