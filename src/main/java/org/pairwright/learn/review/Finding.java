package org.pairwright.learn.review;

import java.util.Optional;

/**
 * A proposal as a learner hands it in.
 *
 * @param frequency how often the corpus shows it; 0 if that is not known
 * @param measurement of accepting it alone, on the review's sentences; if absent, the review measures it when it is looked at
 */
public record Finding(Proposal proposal, int frequency, Optional<Measurement> measurement) {
    public static Finding unmeasured(Proposal proposal, int frequency) {
        return new Finding(proposal, frequency, Optional.empty());
    }

    public static Finding measured(Proposal proposal, int frequency, Measurement measurement) {
        return new Finding(proposal, frequency, Optional.of(measurement));
    }
}
