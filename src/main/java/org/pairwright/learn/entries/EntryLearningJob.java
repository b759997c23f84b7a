package org.pairwright.learn.entries;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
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
    public static Optional<EntryLearningJob> last(Review review) {
        return review.store().setting(LAST).flatMap(text -> {
            try {
                return Optional.ofNullable(json(review).readValue(text, EntryLearningJob.class));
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
    public CandidateList list() {
        return EntryKind.LIST;
    }

    @Override
    public String run(Review review, Progress progress, Consumer<Diagnostic> warnings) {
        progress.check("Reading the corpus", 0, 0);
        Optional<ParallelCorpus> held = dev.stream().findFirst().map(review::read);
        ReviewStore store = review.store();
        Optional<String> last = store.setting(LAST);
        boolean wasUnfinished = isUnfinished(store);
        store.set(LAST, json(review).valueToTree(this).toString());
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

    /** Names a file inside the pair from there, so that the folder can move. The first release wrote URIs. */
    private static ObjectMapper json(Review review) {
        Path folder = review.snapshot().pair().folder();
        return new ObjectMapper()
                .registerModule(new SimpleModule()
                        .addSerializer(Path.class, new JsonSerializer<>() {
                            @Override
                            public void serialize(Path file, JsonGenerator out, SerializerProvider provider)
                                    throws IOException {
                                Path whole = file.toAbsolutePath().normalize();
                                out.writeString(
                                        (whole.startsWith(folder) ? folder.relativize(whole) : whole).toString());
                            }
                        })
                        .addDeserializer(Path.class, new JsonDeserializer<>() {
                            @Override
                            public Path deserialize(JsonParser in, DeserializationContext context) throws IOException {
                                return in.getText().startsWith("file:")
                                        ? Path.of(URI.create(in.getText()))
                                        : folder.resolve(in.getText());
                            }
                        }));
    }
}
