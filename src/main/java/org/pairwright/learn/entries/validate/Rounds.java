package org.pairwright.learn.entries.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.extract.Extracted;
import org.pairwright.learn.entries.extract.Extracted.Translation;
import org.pairwright.learn.entries.validate.HeldOutScorer.Translated;
import org.pairwright.learn.review.DevCurvePoint;
import org.pairwright.learn.review.LearningRun;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Ruling;
import org.pairwright.learn.review.Thresholds;

/** The paper's Algorithm 1: each round tries its entries one by one on top of those that earlier rounds kept. */
final class Rounds {
    /** Other thresholds must gain this much dev BLEU, on a dev set of this size, so that noise does not choose them. */
    private static final double LEAST_TUNING_GAIN = 0.05;

    private static final int LEAST_DEV = 200;

    /** Those that the dev set may prefer. */
    private static final List<Thresholds> OTHERS =
            List.of(new Thresholds(2, 1, true), new Thresholds(1, 1.3, true), new Thresholds(3, 2, true));

    private record Outcome(Thresholds thresholds, List<EntryProposal> kept, Translated dev, double bleu) {}

    private final LearningRun run;
    private final Rulings rulings;
    private final Trials trials;
    private final HeldOutScorer dev;
    private final boolean isPaper;
    private final Thresholds usual;
    private final Set<Proposal.Key> rejected;
    private final List<DevCurvePoint> curve = new ArrayList<>();
    private final int pointsSaved;
    private final List<EntryProposal> kept = new ArrayList<>();
    private Translated now;

    /** @param rejected what the linguist has rejected, which later rounds must not build on */
    Rounds(LearningRun run, Trials trials, HeldOutScorer dev, boolean isPaper, Set<Proposal.Key> rejected) {
        this.run = run;
        this.trials = trials;
        rulings = new Rulings(trials);
        this.dev = dev;
        this.isPaper = isPaper;
        this.rejected = rejected;
        usual = isPaper ? Thresholds.PAPER : Thresholds.USUAL;
        pointsSaved = run.rounds().size();
        now = dev.start();
        draw("start", 0, 0);
    }

    List<DevCurvePoint> curve() {
        return curve;
    }

    List<EntryProposal> kept() {
        return kept;
    }

    void validate(String label, List<Extracted> sources) {
        List<Translation> all = translationsOf(sources);
        if (all.isEmpty()) {
            return;
        }
        trials.measure("Trying entries of " + label, all);
        Outcome chosen = tuned(sources);
        Map<EntryProposal, Ruling.Resting> ruled = new HashMap<>();
        for (Extracted source : sources) {
            Optional<EntryProposal> winner = winner(source, chosen.thresholds());
            source.translations()
                    .forEach(each -> ruled.put(each.proposal(), rulings.of(each, chosen.thresholds(), winner)));
        }
        run.rule(ruled);
        trials.keep(chosen.kept());
        kept.addAll(chosen.kept());
        now = chosen.dev();
        String tuning = chosen.thresholds().equals(usual)
                ? ""
                : " (" + chosen.thresholds().readable() + ")";
        draw(label + tuning, all.size(), chosen.kept().size());
    }

    /** Gives those that pass. They are tried on top of the kept entries, and never kept themselves. */
    List<EntryProposal> validateFragments(List<Extracted> sources) {
        List<Translation> all = translationsOf(sources);
        trials.measure("Trying fragments", all);
        run.rule(all.stream()
                .collect(Collectors.toMap(
                        Translation::proposal, each -> rulings.fragment(each, usual), (one, other) -> one)));
        return winners(sources, usual);
    }

    void prune() {
        Map<EntryProposal, Ruling.Resting> useless = new HashMap<>();
        List<EntryProposal> dropped = trials.useless();
        List<EntryProposal> staying = kept.stream()
                .filter(Predicate.not(Set.copyOf(dropped)::contains))
                .toList();
        dropped.forEach(entry -> useless.put(entry, rulings.pruned(entry, staying, usual)));
        run.rule(useless);
        int tried = kept.size();
        kept.removeIf(useless::containsKey);
        now = dev.with(dev.start(), kept);
        draw("pruned", tried, kept.size());
    }

    private Outcome tuned(List<Extracted> sources) {
        Outcome plain = outcome(usual, winners(sources, usual));
        if (isPaper || dev.size() < LEAST_DEV) {
            return plain;
        }
        List<EntryProposal> reaching = dev.reaching(plain.kept());
        Outcome best = plain;
        for (Thresholds other : OTHERS) {
            List<EntryProposal> winners = winners(sources, other);
            if (!dev.reaching(winners).equals(reaching)) {
                Outcome outcome = outcome(other, winners);
                best = outcome.bleu() > Math.max(best.bleu(), plain.bleu() + LEAST_TUNING_GAIN) ? outcome : best;
            }
        }
        return best;
    }

    private Outcome outcome(Thresholds thresholds, List<EntryProposal> winners) {
        Translated translated = dev.with(now, winners);
        return new Outcome(thresholds, winners, translated, translated.corpus().bleu());
    }

    private List<EntryProposal> winners(List<Extracted> sources, Thresholds thresholds) {
        return sources.stream()
                .flatMap(source -> winner(source, thresholds).stream())
                .toList();
    }

    /** Of a source's translations that pass, the one that gains most; of equals, the most frequent. */
    private Optional<EntryProposal> winner(Extracted source, Thresholds thresholds) {
        return source.translations().stream()
                .filter(each -> !rejected.contains(each.proposal().key()) && rulings.passes(each, thresholds))
                .map(Translation::proposal)
                .max(Comparator.comparingDouble(
                        entry -> trials.resultOf(entry).effect().bleuChange()));
    }

    private void draw(String label, int tried, int passed) {
        DevCurvePoint point =
                new DevCurvePoint(label, tried, passed, now.corpus().bleu());
        curve.add(point);
        if (curve.size() > pointsSaved && dev.size() > 0) {
            run.save(point);
        }
    }

    private static List<Translation> translationsOf(List<Extracted> sources) {
        return sources.stream()
                .flatMap(source -> source.translations().stream())
                .toList();
    }
}
