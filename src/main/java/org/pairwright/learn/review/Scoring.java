package org.pairwright.learn.review;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.pair.effect.EditReach;
import org.pairwright.pair.effect.Sampling;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** Measures a review's candidates in one state of its mode and corpus. Threads share it. */
final class Scoring {
    /** So that an estimate for the commonest word of a large corpus takes under a second. */
    private static final Sampling SAMPLE = (tried, better, worse) -> tried >= 1000;

    /** Keeps the translated corpus from one state to the next, so that only what an edit reaches is translated again. */
    static final class Latest {
        private @Nullable Scoring scoring;

        synchronized Scoring of(Review review, String state, Progress progress) {
            Scoring earlier = scoring;
            if (earlier == null || !earlier.state.equals(state)) {
                Pipeline pipeline = review.snapshot().pipeline();
                TranslatedCorpus corpus = earlier != null && StateDigest.differInModeAlone(earlier.state, state)
                        ? earlier.corpus.again(pipeline, progress)
                        : TranslatedCorpus.lean(pipeline, review.sentences(), progress);
                earlier = new Scoring(review, state, corpus);
                scoring = earlier;
            }
            return earlier;
        }
    }

    private final Review review;
    private final String state;
    private final TranslatedCorpus corpus;

    /** By the mode's digest in an earlier state. */
    private final Map<String, Optional<EditReach>> reaches = new ConcurrentHashMap<>();

    private Scoring(Review review, String state, TranslatedCorpus corpus) {
        this.review = review;
        this.state = state;
        this.corpus = corpus;
    }

    void measure(List<Candidate> candidates, Accuracy wanted, Progress progress) {
        Set<List<Object>> taken = placesTaken();
        review.keepSources();
        progress.inBatches(
                "Trying the candidates",
                candidates,
                candidate -> Map.entry(candidate.id(), measure(candidate, wanted, taken)),
                review.store()::save);
    }

    /** Gives this state to the scores that the edits since theirs cannot reach. The others are not looked at again. */
    void carryOver(List<StoredCandidates.StoredTrial> outdated, Progress progress) {
        Set<List<Object>> taken = placesTaken();
        outdated.stream()
                .map(each -> StateDigest.modeOf(each.effect().state()))
                .distinct()
                .forEach(earlier -> {
                    progress.check("Finding what the edits reach", 0, 0);
                    reaches.computeIfAbsent(earlier, this::reachOfEditsSince);
                });
        review.keepSources();
        List<Map.Entry<StoredCandidates.StoredTrial, Optional<Effect>>> results = new ArrayList<>();
        progress.inBatches(
                "Finding the scores that still hold",
                outdated,
                each -> Map.entry(each, carried(each, taken)),
                results::addAll);
        review.store().carryOver(results);
    }

    private Measurement measure(Candidate candidate, Accuracy wanted, Set<List<Object>> taken) {
        Optional<Trial> quick = trial(candidate, taken);
        Trial trial = quick.orElseGet(() -> new Trial(corpus::pipeline, new BitSet(), "", "", false, ""));
        if (quick.isEmpty() || wanted == Accuracy.AS_WRITTEN || (wanted == Accuracy.EXACT && !trial.isExact())) {
            return trial.measureAsWritten(() -> review.accepting(candidate), corpus, state);
        }
        return trial.measure(corpus, wanted == Accuracy.ESTIMATE ? SAMPLE : Sampling.ALL, state);
    }

    private Optional<Effect> carried(StoredCandidates.StoredTrial earlier, Set<List<Object>> taken) {
        return reaches.getOrDefault(StateDigest.modeOf(earlier.effect().state()), Optional.empty())
                .flatMap(reach -> trial(earlier.candidate(), taken)
                        .filter(trial -> !reach.includes(trial.sentences(), earlier.footprint())
                                && trial.digest().equals(earlier.trial())))
                .map(trial -> earlier.effect()
                        .carriedTo(
                                state,
                                corpus.gain(earlier.footprint()),
                                trial.isExact() ? Accuracy.EXACT : Accuracy.ESTIMATE));
    }

    /** No quick trial takes back the accepted rival, as accepting does. */
    private Optional<Trial> trial(Candidate candidate, Set<List<Object>> taken) {
        Handler<Proposal> handler = review.handler(candidate);
        try {
            return handler.trial(candidate.proposal(), corpus)
                    .map(trial -> taken.contains(DecisionPlan.placeOf(candidate, handler)) ? trial.inexact() : trial);
        } catch (InputException e) {
            return Optional.of(Trial.blocked(corpus, e));
        }
    }

    private Set<List<Object>> placesTaken() {
        return review.store().accepted().stream()
                .map(each -> DecisionPlan.placeOf(each, review.handler(each)))
                .collect(Collectors.toSet());
    }

    private Optional<EditReach> reachOfEditsSince(String modeDigest) {
        return review.store()
                .sources()
                .restore(modeDigest, review.snapshot(), review.kinds())
                .filter(earlier -> earlier.loaded().errors().isEmpty())
                .flatMap(earlier -> corpus.reachOf(earlier.pipeline()));
    }
}
