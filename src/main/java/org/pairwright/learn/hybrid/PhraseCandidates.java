package org.pairwright.learn.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pairwright.learn.review.Finding;
import org.pairwright.learn.review.LearningRun;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Review;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** Puts the corpus phrases that the decoder prefers before the linguist, as candidate entries. */
public final class PhraseCandidates {
    private static final String LEARNER = "hybrid";

    private PhraseCandidates() {}

    /** Gives those that could be read as entries. They replace what was offered before and is still pending, so there must be some. */
    public static List<Preference> make(Review review, List<Preference> preferences) {
        List<Finding> findings = new ArrayList<>();
        List<Preference> offered = new ArrayList<>();
        for (Preference preference : preferences) {
            // Where the pair knows neither word, nothing tells the category, and most such words are nouns.
            boolean isUnknown = preference.passedOver().equals(preference.source());
            Optional<Proposal> entry = asEntry(review, preference, "")
                    .or(() -> isUnknown ? asEntry(review, preference, "n") : Optional.empty());
            if (entry.isPresent()) {
                findings.add(Finding.unmeasured(entry.get(), preference.times()));
                offered.add(preference);
            }
        }
        if (findings.isEmpty()) {
            throw new InputException(
                    "There is nothing to offer: no corpus phrase that could be an entry was chosen often enough. Review is as it was.",
                    "Translate a longer text.");
        }
        return review.store().inTurn(Progress.NONE, () -> {
            LearningRun run = review.store().run(LEARNER, Digest.of(preferences));
            run.save(findings);
            run.finish();
            return offered;
        });
    }

    private static Optional<Proposal> asEntry(Review review, Preference preference, String category) {
        try {
            return Optional.of(
                    review.entries().understand(preference.source(), preference.target(), category, LEARNER));
        } catch (InputException notAnEntry) {
            return Optional.empty();
        }
    }
}
