package org.pairwright.learn.entries;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.learn.entries.validate.EntryLearning;
import org.pairwright.learn.entries.validate.LearnOptions;
import org.pairwright.learn.entries.validate.LearntEntries;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.review.LearningJob;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.ReviewStore;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/**
 * Learning entries. It is remembered, so that the window can offer it again, or resume it.
 *
 * @param dev none or one; with none, a dev set is held out
 */
public record EntryLearningJob(CorpusChoice corpus, List<CorpusChoice> dev, LearnOptions options)
        implements LearningJob {
    private static final String LAST = "lesson";
    private static final String UNFINISHED = "lesson.unfinished";

    public EntryLearningJob {
        Objects.requireNonNull(corpus);
        dev = List.copyOf(dev);
        Objects.requireNonNull(options.extraction());
    }

    /** It is only a convenience, so one that cannot be read is forgotten. */
    public static Optional<EntryLearningJob> last(ReviewStore store) {
        return store.setting(LAST).flatMap(text -> {
            try {
                return Optional.ofNullable(new ObjectMapper().readValue(text, EntryLearningJob.class));
            } catch (JacksonException e) {
                return Optional.empty();
            }
        });
    }

    /** Whether the {@link #last} one was cut short. */
    public static boolean isUnfinished(ReviewStore store) {
        return store.setting(UNFINISHED).equals(Optional.of("true"));
    }

    @Override
    public CandidateList shelf() {
        return CandidateList.ENTRIES;
    }

    @Override
    public String run(Review review, Progress progress, Consumer<Diagnostic> warnings) {
        progress.check("Reading the corpus", 0, 0);
        Optional<ParallelCorpus> held = dev.stream().findFirst().map(review::read);
        ReviewStore store = review.store();
        Optional<String> last = store.setting(LAST);
        boolean wasUnfinished = isUnfinished(store);
        store.set(LAST, new ObjectMapper().valueToTree(this).toString());
        store.set(UNFINISHED, "true");
        try {
            LearntEntries learnt =
                    new EntryLearning(review, options).run(corpus, held, Optional.empty(), progress, warnings);
            store.set(UNFINISHED, "false");
            return learnt.counts();
        } catch (InputException refused) {
            // There is nothing of this run to resume.
            last.ifPresent(earlier -> store.set(LAST, earlier));
            store.set(UNFINISHED, String.valueOf(wasUnfinished));
            throw refused;
        }
    }
}
