package org.pairwright.learn.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.entries.EntryKind;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.testing.Scores;

class ReviewStoreTest {
    private static final Proposal FRIDGE = new EntryProposal("nevera", "fridge", "n", "a corpus");
    private static final Proposal SHOP = new EntryProposal("tienda", "shop", "n", "a corpus");
    private static final Proposal FLAT = new EntryProposal("piso", "flat", "n", "a corpus");

    @TempDir
    Path scratch;

    private Pair pair;
    private ReviewStore store;

    @BeforeEach
    void copyTheDemo() {
        DemoPair.copyTo(scratch.resolve("demo"));
        pair = Pair.open(scratch.resolve("demo"));
        store = ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of())
                .store();
    }

    @AfterEach
    void close() {
        pair.close();
    }

    @Test
    void onlyAnUnfinishedRunWithTheSameFingerprintResumes() {
        DevCurvePoint round = new DevCurvePoint("1 word", 1, 1, 20.5);
        LearningRun first = store.run("entries", "a");
        first.save(found(FRIDGE));
        first.save(round);
        first.note(Map.of("nevera", "tried"));

        LearningRun again = store.run("entries", "a");
        assertThat(again.rounds()).containsExactly(round);
        assertThat(again.notes()).isEqualTo(Map.of("nevera", "tried"));
        assertThat(store.unfinished()).containsExactly("entries");

        again.finish();
        assertThat(store.unfinished()).isEmpty();
        assertThat(store.run("entries", "a").notes()).isEmpty();
    }

    @Test
    void aNewRunDropsOnlyWhatNobodyHasDecidedOrGiven() {
        Proposal typed = new EntryProposal("carta", "menu", "n", "the keyboard");
        store.add(List.of(typed));
        finishedRun(found(FRIDGE, SHOP, FLAT, new EntryProposal("carta", "menu", "n", "a corpus")));
        review().decide(store.find(List.of(SHOP)), Decision.REJECTED);
        review().decide(store.find(List.of(FRIDGE)), Decision.ACCEPTED);

        finishedRun(found(new EntryProposal("nevera", "fridge", "n", "another corpus")));

        assertThat(store.candidates())
                .extracting(Candidate::proposal, Candidate::decision)
                .containsExactly(
                        tuple(typed, Decision.PENDING),
                        tuple(FRIDGE, Decision.ACCEPTED),
                        tuple(SHOP, Decision.REJECTED));
    }

    @ParameterizedTest
    @CsvSource({"entries, selection", "selection, entries"})
    void aCandidateStaysUntilNeitherLearnerFindsIt(String firstToDrop, String lastToDrop) {
        for (String learner : List.of("entries", "selection", "selection", "entries", "hybrid")) {
            finishedRun(learner, found(FRIDGE));
        }

        finishedRun("hybrid", List.of());
        finishedRun(firstToDrop, List.of());
        assertThat(store.candidates()).hasSize(1);
        finishedRun(lastToDrop, List.of());
        assertThat(store.candidates()).isEmpty();
    }

    @Test
    void aScoreGoesWhenTheSameKeyIsLearntWithAnotherPayload() {
        finishedRun(List.of(measured(List.of())));
        finishedRun(found(FRIDGE));
        assertThat(store.candidates().get(0).effect()).isPresent();

        finishedRun(found(new EntryProposal("nevera", "fridge", "n", "a corpus").unchosen()));
        assertThat(store.candidates().get(0).effect()).isEmpty();
    }

    @Test
    void twoRunsTakeTurns() throws Exception {
        CompletableFuture<String> waiting = new CompletableFuture<>();
        List<String> order = Collections.synchronizedList(new ArrayList<>());
        Thread second = new Thread(() ->
                review().store().inTurn((task, done, total) -> waiting.complete(task), () -> order.add("second")));
        store.inTurn(Progress.NONE, () -> {
            second.start();
            assertThat(waiting).succeedsWithin(Duration.ofMinutes(1)).asString().startsWith("Waiting");
            return order.add("first");
        });
        second.join();

        assertThat(order).containsExactly("first", "second");
    }

    @Test
    void anIdIsNeverGivenToAnotherCandidate() {
        finishedRun(found(FRIDGE));
        long id = store.candidates().get(0).id();
        finishedRun(List.of());
        finishedRun(found(SHOP));

        assertThat(store.candidates(List.of(id))).isEmpty();
    }

    @Test
    void sentencesComeBackAsTheyWereSaved() {
        Random random = new Random(1);
        List<String> pieces = List.of("a", "a", "b ", "😀", "😁", "é", "");
        Supplier<String> text = () -> random.ints(random.nextInt(5), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        List<SentenceChange> changes = IntStream.range(0, StoredChanges.MOST)
                .mapToObj(i ->
                        new SentenceChange(i, text.get(), List.of("x" + text.get(), "y"), text.get(), text.get(), -i))
                .toList();
        finishedRun(List.of(measured(changes)));

        assertThat(store.changes(store.candidates().get(0).id())).isEqualTo(changes);
    }

    @Test
    void ofVeryManySentencesTheBestAndWorstAreKept() {
        finishedRun(List.of(measured(IntStream.range(0, 1000)
                .mapToObj(i -> new SentenceChange(i, "s", List.of("r"), "a", "b", i))
                .toList())));

        assertThat(store.changes(store.candidates().get(0).id()))
                .extracting(SentenceChange::number)
                .hasSize(StoredChanges.MOST)
                .startsWith(999)
                .endsWith(0);
    }

    @Test
    void aFragmentStaysOneWhateverItScores() {
        finishedRun(found(FRIDGE, SHOP));
        rule(FRIDGE, "old", Ruling.Outcome.FRAGMENT);
        review().score(store.candidates(), Accuracy.ESTIMATE, Progress.NONE);

        assertThat(store.candidates())
                .extracting(each -> each.effect().orElseThrow().better(), Candidate::isRecommended, CandidateList::of)
                .containsExactly(tuple(3, false, CandidateList.FRAGMENTS), tuple(4, true, new EntryKind().list()));
    }

    @Test
    void aRulingDropsTheScoreOfAnotherStateAndFollowsTheDecisionsThatItRestsOn() {
        finishedRun(List.of(
                measured(List.of(new SentenceChange(1, "s", List.of("r"), "a", "b", 1))), Finding.unmeasured(SHOP, 1)));
        rule(FRIDGE, review().state(), Ruling.Outcome.NO, SHOP);
        Candidate fridge = store.find(List.of(FRIDGE)).get(0);
        Candidate shop = store.find(List.of(SHOP)).get(0);

        assertThat(fridge.caveat(review().state())).isEqualTo("not measured");
        assertThat(store.changes(fridge.id())).isEmpty();
        assertThat(fridge.needsRecommending(review().state())).isFalse();
        review().decide(List.of(shop), Decision.REJECTED);
        assertThat(store.restingOn(List.of(shop.id())))
                .singleElement()
                .returns(FRIDGE, Candidate::proposal)
                .returns(Optional.empty(), Candidate::recommendation);
    }

    @Test
    void devBleuIsNotCalledHeldOutForWhatWasLearntWithoutHoldingItOut() {
        finishedRun("selection", found(FRIDGE));
        store.holdOut(review().read(review().requireCorpus()).pairs().subList(0, 30), List.of());
        store.run("entries", "").withDevHeldOut().save(found(SHOP));
        store.add(List.of(FLAT));

        review().decide(store.find(List.of(SHOP, FLAT)), Decision.ACCEPTED);
        assertThat(RunningEffect.of(review(), Optional.empty(), Progress.NONE)
                        .orElseThrow()
                        .caveat())
                .isEmpty();
        review().decide(store.find(List.of(FRIDGE)), Decision.ACCEPTED);
        assertThat(RunningEffect.of(review(), Optional.empty(), Progress.NONE)
                        .orElseThrow()
                        .readable())
                .contains("dev BLEU", "not held out");
    }

    @Test
    void heldOutSentencesAreLeftOutOfTheScoresUnlessTheCorpusHasNoOthers() {
        store.add(List.of(SHOP));
        review().score(store.candidates(), Accuracy.EXACT, Progress.NONE);
        List<SentenceChange> all = store.changes(store.candidates().get(0).id());
        List<SentencePair> corpus = review().read(review().requireCorpus()).pairs();

        store.holdOut(
                List.of(corpus.get(all.get(0).number() - 1)),
                List.of(corpus.get(all.get(1).number() - 1)));
        review().score(store.candidates(), Accuracy.EXACT, Progress.NONE);
        assertThat(store.changes(store.candidates().get(0).id())).isEqualTo(all.subList(2, all.size()));
        assertThat(review().heldOutCount()).isEqualTo(2);

        store.holdOut(corpus, List.of());
        assertThat(review().heldOutCount()).isZero();
    }

    @Test
    void noFileChangesWhenTheStoreRefusesTheDecision() throws SQLException {
        store.add(List.of(FRIDGE));
        sql("CREATE TRIGGER cut BEFORE UPDATE OF decision ON candidate BEGIN SELECT RAISE(ABORT, 'cut'); END");
        assertThatThrownBy(() -> review().decide(store.candidates(), Decision.ACCEPTED))
                .hasMessageContaining("cut");

        assertThat(review().snapshot().pipeline().translateLine("nevera")).isEqualTo("nevera");
        assertThat(store.candidates()).extracting(Candidate::decision).containsExactly(Decision.PENDING);
    }

    @Test
    void aDamagedRowIsReportedAsSuch() throws SQLException {
        store.add(List.of(FRIDGE));
        sql("UPDATE candidate SET decision = 'PERHAPS'");

        assertThatThrownBy(store::candidates).isInstanceOf(InputException.class).hasMessageContaining("damaged");
    }

    @Test
    void theRunningEffectIsThatOfTheAcceptedEntriesTogether() {
        store.add(List.of(FRIDGE, SHOP));
        RunningEffect before =
                RunningEffect.of(review(), Optional.empty(), Progress.NONE).orElseThrow();
        review().decide(store.candidates(), Decision.ACCEPTED);

        RunningEffect after =
                RunningEffect.of(review(), Optional.empty(), Progress.NONE).orElseThrow();

        assertThat(after.without().bleu()).isEqualTo(before.bleu()).isLessThan(after.bleu());
        assertThat(after.changes()).hasSize(7).allMatch(change -> change.after().matches(".*(fridge|shop).*"));
    }

    private Review review() {
        return ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of());
    }

    private void finishedRun(List<Finding> findings) {
        finishedRun("entries", findings);
    }

    private void finishedRun(String learner, List<Finding> findings) {
        LearningRun run = store.run(learner, "");
        run.save(findings);
        run.finish();
    }

    private void rule(Proposal proposal, String state, Ruling.Outcome outcome, Proposal... basis) {
        store.run("entries", "")
                .rule(Map.of(
                        proposal,
                        new Ruling.Resting(new Ruling(state, Thresholds.USUAL, outcome, "Ruled."), List.of(basis))));
    }

    private void sql(String text) throws SQLException {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:sqlite:" + store.folder().local("sqlite").toUri());
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(text);
        }
    }

    private static Finding measured(List<SentenceChange> changes) {
        return Finding.measured(FRIDGE, 1, Scores.measured(Scores.effect("state", 1, 0, 0), changes));
    }

    private static List<Finding> found(Proposal... proposals) {
        return Stream.of(proposals).map(each -> Finding.unmeasured(each, 2)).toList();
    }
}
