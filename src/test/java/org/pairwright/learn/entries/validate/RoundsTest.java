package org.pairwright.learn.entries.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.coding.LoadedPair;
import org.pairwright.learn.entries.extract.Extracted;
import org.pairwright.learn.entries.extract.Extracted.Kind;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.DevCurvePoint;
import org.pairwright.learn.review.LearningRun;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.Sampling;
import org.pairwright.source.Progress;
import org.pairwright.testing.Folders;

/** Algorithm 1 on the demo, with the candidates given, so that extraction plays no part. */
class RoundsTest {
    private static final List<String> OWNERS = List.of("Ana", "Luis", "Marta", "Pedro", "Elena", "Juan");
    private static final EntryProposal TORCH = entry("linterna", "torch");
    private static final EntryProposal LAMP = entry("linterna", "lamp");

    @TempDir
    Path scratch;

    private Pair pair;
    private Review review;
    private Trials trials;
    private final List<SentencePair> corpus = new ArrayList<>();

    @BeforeEach
    void open() {
        pair = Pair.open(Folders.demo(scratch));
        review = ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of());
    }

    @AfterEach
    void close() {
        pair.close();
    }

    @Test
    void ofTwoTranslationsThatPassTheOneThatGainsMoreIsKept() {
        see(5, "una linterna", "a torch");
        see(2, "la linterna", "the lamp");
        Rounds rounds = rounds(Set.of());
        rounds.validate("1 word", List.of(source(5, LAMP, TORCH)));

        assertThat(rounds.kept()).containsExactly(TORCH);
        assertThat(recommended()).containsExactly(TORCH);
        assertThat(reason(LAMP))
                .isEqualTo("Validation preferred linterna = torch (n), and a word has one translation.");
        assertThat(rounds.curve())
                .extracting(DevCurvePoint::tried, DevCurvePoint::kept)
                .containsExactly(tuple(0, 0), tuple(2, 1));
        assertThat(rounds.curve().get(1).devBleu())
                .isGreaterThan(rounds.curve().get(0).devBleu());
    }

    @Test
    void aRejectedTranslationGivesWayToTheNext() {
        see(5, "una linterna", "a torch");
        see(2, "la linterna", "the lamp");
        Rounds rounds = rounds(Set.of(TORCH.key()));
        rounds.validate("1 word", List.of(source(5, TORCH, LAMP)));

        assertThat(rounds.kept()).containsExactly(LAMP);
    }

    @Test
    void aMultiwordThatAddsNothingToTheWordsKeptIsNotRecommended() {
        see(4, "una linterna roja", "a red torch");
        Rounds rounds = rounds(Set.of());
        rounds.validate("1 word", List.of(source(4, TORCH)));
        EntryProposal redTorch = entry("linterna roja", "red torch");
        rounds.validate("2 words", List.of(source(4, redTorch)));
        assertThat(candidate(redTorch).effect()).isEmpty();
        trials.measureAlone(List.of(redTorch));

        assertThat(recommended()).containsExactly(TORCH);
        assertThat(candidate(redTorch).effect().orElseThrow().better()).isEqualTo(4);
        assertThat(reason(redTorch)).isEqualTo("It adds nothing once linterna = torch (n) is accepted.");
    }

    @Test
    void aRepeatedPairCountsOnceForTheRecommendationAndEachTimeInTheScores() {
        see(1, "una linterna", "a torch");
        see(1, "una linterna", "a torch");
        rounds(Set.of()).validate("1 word", List.of(source(1, TORCH)));
        trials.measureAlone(List.of(TORCH));

        assertThat(candidate(TORCH).effect().orElseThrow().better()).isEqualTo(2);
        assertThat(reason(TORCH)).isEqualTo("It adds too little when a repeated sentence counts once.");
    }

    @Test
    void aNewTranslationIsPrunedOnceAMultiwordHasTakenAllThatItMended() {
        see(5, "un coche viejo", "a rusty lorry");

        EntryProposal lorry = entry("coche", "lorry");
        EntryProposal rustyLorry = entry("coche viejo", "rusty lorry");
        Rounds rounds = rounds(Set.of());
        rounds.validate("1 word", List.of(source(5, lorry)));
        rounds.validate("2 words", List.of(source(5, rustyLorry)));
        assertThat(rounds.kept()).containsExactly(lorry, rustyLorry);

        rounds.prune();
        assertThat(rounds.kept()).containsExactly(rustyLorry);
        assertThat(recommended()).containsExactly(rustyLorry);
        assertThat(reason(lorry)).isEqualTo("It adds too little once coche viejo = rusty lorry (n) is accepted.");
    }

    @Test
    void aFragmentThatPassesIsListedApartAndNotBuiltOn() {
        see(4, "una linterna", "a torch");
        Rounds rounds = rounds(Set.of());

        assertThat(rounds.validateFragments(List.of(source(4, TORCH)))).containsExactly(TORCH);
        assertThat(rounds.kept()).isEmpty();
        assertThat(review.candidates()).singleElement().matches(Candidate::isFragment);
    }

    private void see(int times, String source, String target) {
        OWNERS.subList(0, times)
                .forEach(owner -> corpus.add(new SentencePair(
                        owner + " tiene " + source + " aquí.", List.of(owner + " has " + target + " here."))));
    }

    private Rounds rounds(Set<Proposal.Key> rejected) {
        List<SentencePair> dev =
                List.of(new SentencePair("Mi madre tiene una linterna.", List.of("My mother has a torch.")));
        CorpusSplit split = CorpusSplit.of(corpus, Optional.of(dev), List.of(), warning -> {});
        LoadedPair loaded = new LoadedPair(review.snapshot());
        LearningRun run = review.store().run(EntryLearning.LEARNER, "");
        trials = new Trials(review.state(), run, loaded, split, Sampling.ALL, Progress.NONE);
        return new Rounds(run, trials, new HeldOutScorer(loaded, split.dev(), Progress.NONE), false, rejected);
    }

    private Candidate candidate(EntryProposal entry) {
        return review.store().find(List.of(entry)).get(0);
    }

    private String reason(EntryProposal entry) {
        return candidate(entry).recommendation().orElseThrow().reason();
    }

    private List<Proposal> recommended() {
        return review.candidates().stream()
                .filter(Candidate::isRecommended)
                .map(Candidate::proposal)
                .toList();
    }

    private static Extracted source(int frequency, EntryProposal... translations) {
        return new Extracted(
                Kind.PHRASE,
                translations[0].source().split(" ", -1).length,
                Stream.of(translations)
                        .map(entry -> new Extracted.Translation(entry, frequency, ""))
                        .toList());
    }

    private static EntryProposal entry(String source, String target) {
        return new EntryProposal(source, target, "n", "a test");
    }
}
