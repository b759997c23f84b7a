package org.pairwright.learn.validate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.pairwright.learn.entries.LoadedPair;
import org.pairwright.learn.extract.Extracted.Translation;
import org.pairwright.learn.review.Baseline;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Finding;
import org.pairwright.learn.review.LearningRun;
import org.pairwright.learn.review.Measurement;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.Sampling;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Progress;

/**
 * Tries entries on the training corpus, against the pair with the entries kept so far. Results are saved as they come,
 * and those that a run saved before it was cut short are not measured again.
 */
final class Trials {
    private static final int SAVED_AT_ONCE = 2000;

    /** The sentences, by their index in the training corpus, that an entry made better, and those it made worse. */
    private record Gains(IntList better, IntList worse) {}

    private final Review review;
    private final LearningRun run;
    private final CorpusSplit corpus;
    private final Sampling sampling;
    private final Progress progress;
    private final String state;
    private final LoadedPair start;
    private final Map<Proposal.Key, Candidate> saved = new HashMap<>();
    private final Map<Proposal.Key, Effect> effects = new HashMap<>();
    private final Map<Proposal.Key, Gains> gains = new HashMap<>();
    private LoadedPair pair;
    private Baseline baseline;

    Trials(Review review, LearningRun run, LoadedPair pair, CorpusSplit corpus, Sampling sampling, Progress progress) {
        this.review = review;
        this.run = run;
        this.pair = pair;
        this.corpus = corpus;
        this.sampling = sampling;
        this.progress = progress;
        start = pair;
        state = review.state();
        for (Candidate candidate : run.candidates()) {
            candidate.effect().ifPresent(effect -> {
                saved.put(candidate.proposal().key(), candidate);
                effects.put(candidate.proposal().key(), effect);
            });
        }
        baseline = new Baseline(pair.pipeline(), corpus.train(), progress);
    }

    /** @param advice gives a measurement the recommendation that is saved with it */
    void measure(String task, List<Translation> translations, UnaryOperator<Measurement> advice) {
        List<Finding> waiting = new ArrayList<>();
        progress.inBatches(
                task,
                translations.stream()
                        .filter(each -> !effects.containsKey(each.proposal().key()))
                        .toList(),
                each -> Map.entry(each, advice.apply(pair.measure(each.proposal(), baseline, sampling, state))),
                batch -> {
                    batch.forEach(each -> waiting.add(noted(each.getKey(), each.getValue())));
                    if (waiting.size() >= SAVED_AT_ONCE) {
                        run.save(waiting);
                        waiting.clear();
                    }
                });
        run.save(waiting);
    }

    Effect effectOf(Proposal proposal) {
        return Optional.ofNullable(effects.get(proposal.key())).orElseThrow();
    }

    /** Later entries are tried on top of these. */
    void keep(List<Proposal> entries) {
        BitSet changed = new BitSet();
        progress.inBatches(
                "Adding the entries that passed",
                entries,
                entry -> pair.reach(entry, baseline),
                batch -> batch.forEach(changed::or));
        pair = pair.with(entries);
        baseline = baseline.rebased(pair.pipeline(), changed);
    }

    /**
     * The kept entries that do no good where they still fire, since longer ones have taken the sentences that they made
     * better. A word that the pair lacks stays, as it will be needed in other phrases.
     */
    List<Proposal> useless(List<Proposal> kept) {
        kept.forEach(entry -> gains.computeIfAbsent(
                entry.key(),
                key -> gainsOf(
                        review.changes(Optional.ofNullable(saved.get(key)).orElseThrow()).stream()
                                .map(change -> renumbered(change, corpus.placeOf(change.number())))
                                .toList())));
        List<Proposal> useless = new ArrayList<>();
        progress.inBatches(
                "Looking for entries made useless",
                kept,
                entry -> Optional.of(entry).filter(this::isUseless),
                batch -> batch.forEach(entry -> entry.ifPresent(useless::add)));
        return useless;
    }

    private boolean isUseless(Proposal entry) {
        Gains changed = Optional.ofNullable(gains.get(entry.key())).orElseThrow();
        IntPredicate fires = start.firing(entry, baseline);
        long better = changed.better().intStream().filter(fires).count();
        long lead = better - changed.worse().intStream().filter(fires).count();
        boolean isNewWord =
                !entry.source().contains(" ") && effectOf(entry).today().isEmpty();
        return better < changed.better().size() && (lead < 0 || (lead == 0 && !isNewWord));
    }

    private Finding noted(Translation translation, Measurement measurement) {
        Proposal proposal = translation.proposal();
        effects.put(proposal.key(), measurement.effect());
        if (measurement.effect().better() > 0) {
            gains.put(proposal.key(), gainsOf(measurement.changes()));
        }
        List<SentenceChange> changes = measurement.changes().stream()
                .map(change -> renumbered(change, corpus.numbers().get(change.number() - 1)))
                .toList();
        return Finding.measured(
                proposal,
                translation.frequency(),
                new Measurement(measurement.effect(), changes, measurement.recommendation()));
    }

    private static Gains gainsOf(List<SentenceChange> changes) {
        return new Gains(indices(changes, SentenceChange::isBetter), indices(changes, SentenceChange::isWorse));
    }

    private static IntList indices(List<SentenceChange> changes, Predicate<SentenceChange> wanted) {
        return IntArrayList.toList(changes.stream().filter(wanted).mapToInt(change -> change.number() - 1));
    }

    private static SentenceChange renumbered(SentenceChange change, int number) {
        return new SentenceChange(
                number, change.source(), change.references(), change.before(), change.after(), change.bleuChange());
    }
}
