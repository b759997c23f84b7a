package org.pairwright.learn.registry;

import java.nio.file.Path;
import java.util.Map;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.Pair;
import org.pairwright.pair.Snapshot;

/** Opens a review that handles every kind of proposal. */
public final class ReviewFactory {
    private ReviewFactory() {}

    /** The drafts are unsaved texts that stand in for files. */
    public static Review review(Pair pair, String mode, RunOptions options, Map<Path, String> drafts) {
        Snapshot open =
                pair.snapshot(pair.mode(mode).name(), options.withoutMarks()).withDrafts(drafts);
        return new Review(open, CandidateKinds.ALL);
    }
}
