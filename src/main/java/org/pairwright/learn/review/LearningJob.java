package org.pairwright.learn.review;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;

/** One run of a learner, with all that it is given. Its findings go to a review, and the pair stays as it is. */
public interface LearningJob {
    /** Where its findings are listed. */
    CandidateList list();

    /** Tells what was found, in a sentence or two. A run that finds nothing throws, and leaves the review as it was. */
    String run(Review review, Progress progress, Consumer<Diagnostic> warnings);

    /** Tells what was found and then what was left out. Interrupting the thread cancels it. */
    default String run(Review review, Progress progress) {
        List<String> told = new ArrayList<>();
        String found = run(review, progress, warning -> told.add(warning.message()));
        told.add(0, found);
        return String.join(" ", told);
    }
}
