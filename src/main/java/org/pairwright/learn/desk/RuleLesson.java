package org.pairwright.learn.desk;

import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.Shelf;
import org.pairwright.learn.selection.Learnt;
import org.pairwright.learn.selection.Method;
import org.pairwright.learn.selection.Offers;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.Progress;

/** Learning selection rules from a parallel corpus. */
public record RuleLesson(CorpusChoice corpus, Method method) implements Lesson {
    @Override
    public Shelf shelf() {
        return Shelf.RULES;
    }

    @Override
    public String run(Review review, Progress progress) {
        progress.check("Reading the corpus", 0, 0);
        review.chooseCorpus(corpus);
        return Offers.propose(
                Learnt.fromParallel(
                        review.modeState().pipeline(), review.modeState().read(corpus), method, progress),
                review,
                progress);
    }
}
