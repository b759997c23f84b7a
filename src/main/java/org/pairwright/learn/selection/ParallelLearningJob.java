package org.pairwright.learn.selection;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.review.LearningJob;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;

/** Learning selection rules from a parallel corpus. */
public record ParallelLearningJob(CorpusChoice corpus, Method method) implements LearningJob {
    @Override
    public CandidateList list() {
        return RuleKind.LIST;
    }

    @Override
    public String run(Review review, Progress progress, Consumer<Diagnostic> warnings) {
        progress.check("Reading the corpus", 0, 0);
        List<SentencePair> pairs = RuleCandidates.heldOutBy(review, warnings)
                .training(review.read(corpus).pairs(), 0);
        LearntRules learnt =
                LearntRules.fromParallel(review.snapshot().pipeline(), ParallelCorpus.of(pairs), method, progress);
        return RuleCandidates.propose(learnt, review, Optional.of(corpus), progress);
    }
}
