package org.pairwright.learn.desk;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.Shelf;
import org.pairwright.learn.selection.Fluency;
import org.pairwright.learn.selection.Learnt;
import org.pairwright.learn.selection.Offers;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;

/**
 * Learning selection rules with no parallel corpus.
 *
 * @param target text in the target language, or a language model
 */
public record TextLesson(Path source, Path target, Encodings encodings) implements Lesson {
    @Override
    public Shelf shelf() {
        return Shelf.RULES;
    }

    @Override
    public String run(Review review, Progress progress, Consumer<Diagnostic> warnings) {
        progress.check("Modelling the target language", 0, 0);
        HeldOut heldOut = Offers.heldOutBy(review, warnings);
        LanguageModel language = LanguageModelFile.isModel(target)
                ? heldOut.readModel(target)
                : Fluency.train(heldOut.requiredText(target, lines(target)), Fluency.ORDER);
        List<String> lines = heldOut.requiredText(source, lines(source));
        Learnt learnt = Learnt.fromSourceText(review.snapshot().pipeline(), lines, language, progress);
        return Offers.propose(learnt, review, Optional.empty(), progress);
    }

    private List<String> lines(Path file) {
        return SavedText.read(file, encodings).sentences();
    }
}
