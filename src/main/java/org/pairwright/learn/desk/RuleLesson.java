package org.pairwright.learn.desk;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.Shelf;
import org.pairwright.learn.selection.Learnt;
import org.pairwright.learn.selection.Method;
import org.pairwright.learn.selection.Offers;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;

/** Learning selection rules from a parallel corpus. */
public record RuleLesson(CorpusChoice corpus, Method method) implements Lesson {
    @Override
    public Shelf shelf() {
        return Shelf.RULES;
    }

    @Override
    public String run(Review review, Progress progress, Consumer<Diagnostic> warnings) {
        progress.check("Reading the corpus", 0, 0);
        List<SentencePair> pairs =
                Offers.heldOutBy(review, warnings).training(review.read(corpus).pairs(), 0);
        Learnt learnt = Learnt.fromParallel(review.snapshot().pipeline(), ParallelCorpus.of(pairs), method, progress);
        return Offers.propose(learnt, review, Optional.of(corpus), progress);
    }
}
