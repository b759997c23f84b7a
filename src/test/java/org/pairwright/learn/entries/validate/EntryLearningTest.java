package org.pairwright.learn.entries.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.corpus.read.Sides;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.entries.EntryLearningJob;
import org.pairwright.learn.entries.extract.ExtractionOptions;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.DevCurvePoint;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.StateDigest;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.Progress;

/** Learning on the demo, from its own corpus and sentences made of a few frames and phrases. */
@Tag("slow")
class EntryLearningTest {
    /** Each in Spanish and in English. */
    private static final List<List<String>> FRAMES = List.of(
            List.of("Mi hermana tiene %s.", "My sister has %s."),
            List.of("Los niños ven %s.", "The children see %s."),
            List.of("Marta compró %s.", "Marta bought %s."));

    private static final List<List<String>> PHRASES = List.of(
            List.of("la nevera", "the fridge"),
            List.of("las neveras", "the fridges"),
            List.of("el coche viejo", "the wreck"),
            List.of("los coches viejos", "the wrecks"),
            List.of("el coche", "the car"),
            List.of("los coches nuevos", "the new cars"),
            List.of("el libro viejo", "the old book"),
            List.of("la casa de campo", "the country house"),
            List.of("las casas de campo", "the country houses"));

    @TempDir
    Path scratch;

    private final List<Pair> opened = new ArrayList<>();

    @AfterEach
    void close() {
        opened.forEach(Pair::close);
    }

    @Test
    void findsWordsAndMultiwordsSummedOverTheirForms() throws IOException {
        Review review = review("pair");
        String before = StateDigest.of(review.snapshot(), review.kinds());
        LearntEntries learnt = new EntryLearning(review, LearnOptions.DEFAULT)
                .run(review.requireCorpus(), dev(), Optional.empty(), Progress.NONE, warning -> {});

        assertThat(StateDigest.of(reopened(review).snapshot(), review.kinds()))
                .as("no file changes")
                .isEqualTo(before);
        Map<String, Integer> recommended = new HashMap<>();
        review.candidates().stream()
                .filter(Candidate::isRecommended)
                .forEach(each -> recommended.put(each.proposal().readable(), each.frequency()));
        assertThat(recommended)
                .containsEntry("casa de campo = country house (n)", 6)
                .containsKeys("nevera = fridge (n)")
                .hasSize(learnt.recommended());
        assertThat(learnt.rounds())
                .extracting(DevCurvePoint::label)
                .startsWith("start", "1 word")
                .endsWith("pruned");

        review.decide(
                review.candidates().stream().filter(Candidate::isRecommended).toList(), Decision.ACCEPTED);
        ParallelCorpus dev = dev().orElseThrow();
        List<String> lines = dev.sources().stream()
                .map(reopened(review).snapshot().pipeline()::translateLine)
                .toList();
        assertThat(lines).containsExactly("The country houses have fridges.");
        assertThat(learnt.dev().get(2).bleu())
                .isCloseTo(Scorer.of(Metric.BLEU, dev.references()).score(lines).value(), within(1e-9))
                .isGreaterThan(learnt.dev().get(0).bleu());
    }

    @Test
    void aCancelledRunGoesOnAndEndsAsAnUnbrokenOneDoes() throws IOException {
        Review whole = review("whole");
        LearntEntries expected = learn(whole, LearnOptions.DEFAULT, Progress.NONE);
        Review broken = review("broken");
        assertThatThrownBy(() -> learn(broken, LearnOptions.DEFAULT, (task, done, total) -> {
                    if (task.endsWith("3 words")) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();

        List<String> tasks = new ArrayList<>();
        LearntEntries resumed = learn(broken, LearnOptions.DEFAULT, (task, done, total) -> tasks.add(task));
        assertThat(tasks).contains("Trying entries of 3 words").doesNotContain("Trying entries of 1 word");
        assertThat(resumed).isEqualTo(expected);
        assertThat(table(broken)).isEqualTo(table(whole));
        assertThat(broken.store().rounds()).isEqualTo(whole.store().rounds());
    }

    @Test
    void aRejectionSurvivesANewRunAndNothingIsBuiltOnIt() throws IOException {
        Review review = review("pair");
        LearntEntries first = learn(review, LearnOptions.DEFAULT, Progress.NONE);
        Candidate fridge = review.add("nevera", "fridge", "n");
        review.decide(List.of(fridge), Decision.REJECTED);

        assertThat(learn(review, LearnOptions.DEFAULT, Progress.NONE)
                        .rounds()
                        .get(1)
                        .kept())
                .isEqualTo(first.rounds().get(1).kept() - 1);
        assertThat(review.add("nevera", "fridge", "n").decision()).isEqualTo(Decision.REJECTED);
    }

    @Test
    void thePapersSettingTriesOneTranslationOfASourceAndDoesNotPrune() throws IOException {
        Review review = review("pair");
        LearntEntries learnt = learn(review, LearnOptions.PAPER, Progress.NONE);

        assertThat(review.candidates())
                .extracting(each -> each.proposal().key().parts().get(0) + " "
                        + each.proposal().category())
                .doesNotHaveDuplicates()
                .contains("nevera n");
        assertThat(review.candidates()).noneMatch(Candidate::isFragment);
        assertThat(learnt.rounds()).extracting(DevCurvePoint::label).doesNotContain("pruned");
    }

    @Test
    void thePhrasesMayBeOfAnyLength() throws IOException {
        ExtractionOptions any = new ExtractionOptions(Integer.MAX_VALUE, 2, 2, ExtractionOptions.Tagger.WORDS, true);

        LearntEntries learnt = learn(review("pair"), new LearnOptions(any, 100, false), Progress.NONE);

        assertThat(learnt.rounds()).extracting(DevCurvePoint::label).contains("3 words");
    }

    @Test
    void aHeldOutSentenceIsNotTrainedOnEvenWhereItIsRepeated() {
        List<SentencePair> pairs = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            pairs.add(new SentencePair("Frase " + i % 1000, List.of("Sentence " + i)));
        }
        CorpusSplit parts = CorpusSplit.of(pairs, Optional.empty(), List.of(), warning -> {});

        assertThat(parts.dev().size()).isBetween(140, 260);
        assertThat(parts.train().sources())
                .hasSize(2000 - parts.dev().size())
                .doesNotContainAnyElementsOf(parts.dev().sources());
        assertThat(parts.measured().numbers().stream().map(number -> pairs.get(number - 1)))
                .containsExactlyElementsOf(parts.train().pairs());
    }

    @Test
    void anEntryThatOnlyHeldOutSentencesShowIsNotLearntAndTheCountIsTold() throws IOException {
        Review review = review("pair");
        Map<Boolean, List<SentencePair>> fridges = review.read(review.requireCorpus()).pairs().stream()
                .filter(pair -> pair.source().contains("nevera"))
                .collect(Collectors.partitioningBy(pair -> pair.source().contains("neveras")));
        List<String> told = new ArrayList<>();
        new EntryLearning(review, LearnOptions.DEFAULT)
                .run(
                        review.requireCorpus(),
                        Optional.of(ParallelCorpus.of(fridges.get(true))),
                        Optional.of(ParallelCorpus.of(fridges.get(false))),
                        Progress.NONE,
                        warning -> told.add(warning.message()));

        assertThat(review.candidates())
                .isNotEmpty()
                .noneMatch(each -> each.proposal().key().parts().get(0).contains("nevera"));
        int all = fridges.get(true).size() + fridges.get(false).size();
        assertThat(told).singleElement().asString().contains("Left out " + all + " of the 147 pairs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hola.\tHello.\n", "el gato negro\tthe black cat\nun gato\ta cat\nel gato\tthe cat\n"})
    void aRunThatFindsNothingNewLeavesTheReviewAsItWas(String pairs) throws IOException {
        Review review = review("pair");
        EntryLearningJob first = new EntryLearningJob(review.requireCorpus(), List.of(), LearnOptions.DEFAULT);
        first.run(review, Progress.NONE);
        List<Object> before = List.of(
                table(review),
                review.state(),
                review.store().dev(),
                review.store().rounds());

        CorpusChoice tiny = new CorpusChoice(
                List.of(Files.writeString(scratch.resolve("tiny.tsv"), pairs)), List.of(), Sides.UNKNOWN);
        assertThatThrownBy(() -> new EntryLearningJob(tiny, List.of(), LearnOptions.DEFAULT).run(review, Progress.NONE))
                .hasMessageContaining("No entries were learnt");
        assertThat(List.of(
                        table(review),
                        review.state(),
                        review.store().dev(),
                        review.store().rounds()))
                .isEqualTo(before);
        assertThat(EntryLearningJob.last(review)).contains(first);
        assertThat(EntryLearningJob.isUnfinished(review.store())).isFalse();
    }

    private static LearntEntries learn(Review review, LearnOptions options, Progress progress) {
        return new EntryLearning(review, options)
                .run(review.requireCorpus(), Optional.empty(), Optional.empty(), progress, warning -> {});
    }

    private static Optional<ParallelCorpus> dev() {
        return Optional.of(ParallelCorpus.of(List.of(
                new SentencePair("Las casas de campo tienen neveras.", List.of("The country houses have fridges.")))));
    }

    private static List<String> table(Review review) {
        return review.candidates().stream()
                .map(each -> each.proposal().readable() + each.recommendation() + review.changes(each))
                .toList();
    }

    private static Review reopened(Review review) {
        return ReviewFactory.review(review.snapshot().pair(), DemoPair.MODE, RunOptions.DEFAULT, Map.of());
    }

    private Review review(String name) throws IOException {
        Path folder = scratch.resolve(name);
        DemoPair.copyTo(folder);
        List<Path> files = List.of(folder.resolve("corpus/sample.spa"), folder.resolve("corpus/sample.eng"));
        for (int side = 0; side < 2; side++) {
            List<String> lines = new ArrayList<>(Files.readAllLines(files.get(side)));
            for (List<String> frame : FRAMES) {
                for (List<String> phrase : PHRASES) {
                    lines.add(frame.get(side).formatted(phrase.get(side)));
                }
            }
            Files.write(files.get(side), lines);
        }
        opened.add(Pair.open(folder));
        Review review =
                ReviewFactory.review(opened.get(opened.size() - 1), DemoPair.MODE, RunOptions.DEFAULT, Map.of());
        review.chooseCorpus(new CorpusChoice(files, List.of(), Sides.UNKNOWN));
        return review;
    }
}
