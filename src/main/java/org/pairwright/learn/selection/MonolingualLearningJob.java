package org.pairwright.learn.selection;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.review.LearningJob;
import org.pairwright.learn.review.Review;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;

/**
 * Learning selection rules with no parallel corpus.
 *
 * @param target text in the target language, or a language model
 */
public record MonolingualLearningJob(Path source, Path target, Encodings encodings) implements LearningJob {
    @Override
    public CandidateList list() {
        return RuleKind.LIST;
    }

    @Override
    public String run(Review review, Progress progress, Consumer<Diagnostic> warnings) {
        progress.check("Modelling the target language", 0, 0);
        HeldOut heldOut = RuleCandidates.heldOutBy(review, warnings);
        LanguageModel language = LanguageModelFile.isModel(target)
                ? heldOut.readModel(target)
                : FluencyScorer.train(heldOut.requiredText(target, lines(target)), FluencyScorer.ORDER);
        List<String> lines = heldOut.requiredText(source, lines(source));
        LearntRules learnt = LearntRules.fromSourceText(review.snapshot().pipeline(), lines, language, progress);
        return RuleCandidates.propose(learnt, review, Optional.empty(), progress);
    }

    private List<String> lines(Path file) {
        return SavedText.read(file, encodings).sentences();
    }
}
