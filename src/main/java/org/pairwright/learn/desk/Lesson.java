package org.pairwright.learn.desk;

import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.Shelf;
import org.pairwright.source.Progress;

/** One run of a learner, with all that it is given. Its findings go to a review, and the pair stays as it is. */
public interface Lesson {
    /** Where its findings are listed. */
    Shelf shelf();

    /** Tells what was found, in a sentence or two. Interrupting the thread cancels it. */
    String run(Review review, Progress progress);
}
