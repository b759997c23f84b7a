package org.pairwright.learn.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.read.Sides;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.entries.EntryLearningJob;
import org.pairwright.learn.entries.validate.LearnOptions;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.selection.Method;
import org.pairwright.learn.selection.ParallelLearningJob;
import org.pairwright.learn.selection.RuleKind;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.PairInit;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.pair.effect.Sentences;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.Parallel;
import org.pairwright.source.Progress;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Requirements;
import org.pairwright.testing.TrimmedDemo;

/**
 * For learnt entries and rules drawn at random, before and after some accepts, what Review shows is what accepting the
 * candidate and translating everything gives. {@code -Ddraws} and {@code -Dseed} make it a longer search.
 */
@Tag("slow")
class ShownEffectTest {
    private static final int DRAWS = Integer.getInteger("draws", 2);

    /** Building the pair as written costs far less than translating everything, so more rows are checked against that. */
    private static final int MORE_DRAWS = 5 * DRAWS;

    private final Random random = new Random(Long.getLong("seed", 14));

    @TempDir
    Path scratch;

    private Pair pair;
    private String mode;
    private Review latest;

    @AfterEach
    void close() {
        if (pair != null) {
            pair.close();
        }
    }

    @Test
    void onTheDemo() throws IOException {
        open(Folders.demo(scratch), DemoPair.MODE);
        learnAndCheck(demoCorpus());
    }

    @Test
    void onAPairWhoseAnalyserIsTrimmed() throws IOException {
        Path folder = TrimmedDemo.in(scratch);
        Path bilingual = folder.resolve("apertium-spa-eng.spa-eng.dix");
        Files.write(
                bilingual,
                Files.readAllLines(bilingual).stream()
                        .filter(line -> !line.matches(".*<l>(amigo|comprar|viejo)<.*"))
                        .toList());
        open(folder, DemoPair.MODE);
        pair.sharedFiles().allow(List.of(scratch.resolve("apertium-spa/spa.dix").toRealPath()));
        assertThat(review().snapshot().pipeline().translateLine("amigos")).isEqualTo("amigos");
        List<Candidate> hidden = List.of(
                review().add("amigo", "friend", "n"),
                review().add("comprar", "buy", "vblex"),
                review().add("viejo", "old", "adj"));

        review().score(hidden, Accuracy.ESTIMATE, Progress.NONE);
        assertThat(stored(hidden))
                .allMatch(each -> each.effect().orElseThrow().isEstimate()
                        && each.effect().orElseThrow().better() > 0);
        assertAcceptingGivesWhatIsShown(hidden);
        learnAndCheck(demoCorpus());
    }

    @Test
    void onSixThousandLinesOfEuroparl() throws IOException {
        Requirements.installed("apertium-eng-spa/eng-spa.prob");
        List<Path> files = new ArrayList<>();
        for (String name : List.of("train.eng", "train.spa")) {
            files.add(Files.write(
                    scratch.resolve(name),
                    Files.readAllLines(Requirements.shared("data/europarl/" + name))
                            .subList(0, 6_000)));
        }
        PairInit.create(scratch.resolve("pair"), "eng-spa", InstalledModes.find());
        open(scratch.resolve("pair"), "eng-spa");
        learnAndCheck(new CorpusChoice(files, List.of(), Sides.UNKNOWN));
    }

    private void learnAndCheck(CorpusChoice corpus) {
        new EntryLearningJob(corpus, List.of(), LearnOptions.DEFAULT).run(review(), Progress.NONE);
        new ParallelLearningJob(corpus, Method.MAXENT).run(review(), Progress.NONE);
        check();

        List<Candidate> accepted = Stream.concat(draw(4, Candidate::isRecommended), draw(1, ShownEffectTest::isRule))
                .toList();
        review().decide(accepted, Decision.ACCEPTED);
        review().carryOver(review().candidates(), Progress.NONE);
        check();
    }

    private void check() {
        String state = review().state();
        Predicate<Candidate> isShownAsExact = each -> !each.needsScoring(state, Accuracy.EXACT)
                && each.effect().orElseThrow().changed() > 0;
        assertThat(draw(1, isShownAsExact))
                .as("scores that were learnt or carried over")
                .isNotEmpty();
        assertThat(draw(1, ShownEffectTest::isRule)).as("rules").isNotEmpty();

        assertAcceptingGivesWhatIsShown(drawOfEachSort(DRAWS, isShownAsExact));

        List<Candidate> more = drawOfEachSort(MORE_DRAWS, isShownAsExact);
        review().score(more, Accuracy.EXACT, Progress.NONE);
        List<Shown> quick = shown(more);
        review().score(more, Accuracy.AS_WRITTEN, Progress.NONE);
        Iterator<Shown> asWritten = shown(more).iterator();
        assertThat(quick).allSatisfy(each -> each.assertEqualTo(asWritten.next()));
    }

    /** Those whose stored scores claim to be exact, those that have to be measured, and rules. */
    private List<Candidate> drawOfEachSort(int count, Predicate<Candidate> isShownAsExact) {
        return Stream.of(
                        isShownAsExact,
                        isShownAsExact.or(ShownEffectTest::isRule).negate(),
                        ShownEffectTest::isRule)
                .flatMap(sort -> draw(count, sort))
                .distinct()
                .toList();
    }

    private void assertAcceptingGivesWhatIsShown(List<Candidate> candidates) {
        Sentences corpus = review().sentences();
        Scorer scorer = Scorer.of(Metric.BLEU, corpus.references());
        List<String> before = translate(corpus);
        double bleu = scorer.score(before).value();
        review().score(candidates, Accuracy.EXACT, Progress.NONE);
        for (Shown shown : shown(candidates)) {
            DecisionPlan verdicts = review().decide(List.of(shown.candidate()), Decision.ACCEPTED);
            List<String> after = translate(corpus);
            review().decide(verdicts.undoing());

            List<SentenceChange> changes = IntStream.range(0, corpus.size())
                    .filter(i -> !before.get(i).equals(after.get(i)))
                    .mapToObj(i -> new SentenceChange(
                            corpus.numbers().get(i),
                            corpus.sources().get(i),
                            corpus.references().get(i),
                            before.get(i),
                            after.get(i),
                            scorer.counts(i, after.get(i)).sentenceScore()
                                    - scorer.counts(i, before.get(i)).sentenceScore()))
                    .toList();
            shown.assertEqualTo(changes, scorer.score(after).value() - bleu);
        }
    }

    private record Shown(Candidate candidate, Effect effect, List<SentenceChange> changes) {
        void assertEqualTo(Shown other) {
            assertThat(changes).as(candidate.proposal().readable()).isEqualTo(other.changes);
            assertThat(List.of(
                            effect.changed(), effect.better(), effect.worse(), effect.newMarks(), effect.bleuChange()))
                    .as(candidate.proposal().readable())
                    .isEqualTo(List.of(
                            other.effect.changed(),
                            other.effect.better(),
                            other.effect.worse(),
                            other.effect.newMarks(),
                            other.effect.bleuChange()));
        }

        void assertEqualTo(List<SentenceChange> real, double gain) {
            String name = candidate.proposal().readable();
            assertThat(changes).as(name).isSubsetOf(real).hasSize(Math.min(real.size(), StoredChanges.MOST));
            assertThat(effect.changed()).as(name).isEqualTo(real.size());
            assertThat(real).as(name).filteredOn(SentenceChange::isBetter).hasSize(effect.better());
            assertThat(real).as(name).filteredOn(SentenceChange::isWorse).hasSize(effect.worse());
            assertThat(effect.bleuChange()).as(name).isCloseTo(gain, within(1e-9));
        }
    }

    private List<Shown> shown(List<Candidate> candidates) {
        return stored(candidates).stream()
                .map(each -> new Shown(each, each.effect().orElseThrow(), latest.changes(each)))
                .toList();
    }

    private List<Candidate> stored(List<Candidate> candidates) {
        return latest.store().candidates(candidates.stream().map(Candidate::id).toList());
    }

    private Stream<Candidate> draw(int count, Predicate<Candidate> wanted) {
        List<Candidate> pending = new ArrayList<>(latest.candidates());
        Collections.shuffle(pending, random);
        return pending.stream()
                .filter(each -> each.decision() == Decision.PENDING && wanted.test(each))
                .limit(count);
    }

    private static boolean isRule(Candidate candidate) {
        return candidate.kind() instanceof RuleKind;
    }

    private List<String> translate(Sentences corpus) {
        return Parallel.map(
                corpus.sources(),
                pair.load(mode, RunOptions.DEFAULT.withoutMarks()).pipeline()::translateLine);
    }

    /** The demo's corpus, and model-written sentences that teach multiwords and a choice between translations. */
    private CorpusChoice demoCorpus() throws IOException {
        List<String> frames = List.of(
                "Mi hermana ve %s.\tMy sister sees %s.",
                "Los niños ven %s.\tThe children see %s.",
                "Marta ve %s.\tMarta sees %s.",
                "Veo %s.\tI see %s.",
                "Ana tiene %s.\tAna has %s.");
        List<String> phrases = List.of(
                "la nevera vieja\tthe old fridge",
                "el coche viejo\tthe wreck",
                "las casas de campo\tthe country houses",
                "la estación\tthe season",
                "la estación larga\tthe long season",
                "la estación nueva\tthe new station",
                "el banco\tthe bench",
                "el banco viejo\tthe old bench",
                "el banco grande\tthe big bank");
        List<String> lines = new ArrayList<>();
        review().read(review().requireCorpus())
                .pairs()
                .forEach(each ->
                        lines.add(each.source() + "\t" + each.references().get(0)));
        frames.forEach(frame ->
                phrases.forEach(phrase -> lines.add(frame.formatted((Object[]) phrase.split("\t", 0)))));
        return new CorpusChoice(List.of(Files.write(scratch.resolve("corpus.tsv"), lines)), List.of(), Sides.UNKNOWN);
    }

    private void open(Path folder, String modeName) {
        pair = Pair.open(folder);
        mode = modeName;
        latest = ReviewFactory.review(pair, mode, RunOptions.DEFAULT, Map.of());
    }

    /** As the window has it, which keeps its translated corpus from one state to the next. */
    private Review review() {
        latest = ReviewFactory.review(pair, mode, RunOptions.DEFAULT, Map.of()).after(latest);
        return latest;
    }
}
