package org.pairwright.learn.desk;

import java.nio.file.Path;
import java.util.List;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.Packed;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.Shelf;
import org.pairwright.learn.selection.Fluency;
import org.pairwright.learn.selection.Learnt;
import org.pairwright.learn.selection.Offers;
import org.pairwright.source.Progress;

/**
 * Learning selection rules with no parallel corpus.
 *
 * @param target text in the target language or, if its name says so, a language model
 */
public record TextLesson(Path source, Path target, Encodings encodings) implements Lesson {
    @Override
    public Shelf shelf() {
        return Shelf.RULES;
    }

    @Override
    public String run(Review review, Progress progress) {
        progress.check("Modelling the target language", 0, 0);
        LanguageModel language = target.toString().matches("(?i).*\\.(arpa|lm)" + Packed.ENDING)
                ? LanguageModelFile.read(target)
                : Fluency.train(lines(target), Fluency.ORDER);
        return Offers.propose(
                Learnt.fromSourceText(review.modeState().pipeline(), lines(source), language, progress),
                review,
                progress);
    }

    private List<String> lines(Path file) {
        return SavedText.read(file, encodings).sentences();
    }
}
