package org.pairwright.learn.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pairwright.learn.extract.Extracted;
import org.pairwright.learn.extract.Extracted.Translation;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.LearningRun;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Recommendation;
import org.pairwright.learn.review.Round;
import org.pairwright.learn.validate.Evaluation.Translated;

/** The paper's Algorithm 1: each round tries its entries one by one on top of those that earlier rounds kept. */
final class Rounds {
    /** Other thresholds must gain this much dev BLEU, on a dev set of this size, so that noise does not choose them. */
    private static final double LEAST_TUNING_GAIN = 0.05;

    private static final int LEAST_DEV = 200;

    /** A translation that is rarer than this wins by accident, as a short and common word can. */
    private static final double LEAST_SHARE = 0.06;

    private record Outcome(Thresholds thresholds, List<Proposal> kept, Translated dev, double bleu) {}

    private final LearningRun run;
    private final Trials trials;
    private final Evaluation dev;
    private final boolean isPaper;
    private final Thresholds usual;
    private final Set<Proposal.Key> rejected;
    private final List<Round> curve = new ArrayList<>();
    private final int pointsSaved;
    private final List<Proposal> kept = new ArrayList<>();
    private Translated now;

    /** @param rejected what the linguist has rejected, which later rounds must not build on */
    Rounds(LearningRun run, Trials trials, Evaluation dev, boolean isPaper, Set<Proposal.Key> rejected) {
        this.run = run;
        this.trials = trials;
        this.dev = dev;
        this.isPaper = isPaper;
        this.rejected = rejected;
        usual = isPaper ? Thresholds.PAPER : Thresholds.USUAL;
        pointsSaved = run.rounds().size();
        now = dev.start();
        draw("start", 0, 0);
    }

    List<Round> curve() {
        return curve;
    }

    List<Proposal> kept() {
        return kept;
    }

    void validate(String label, List<Extracted> sources) {
        List<Translation> all = translationsOf(sources);
        if (all.isEmpty()) {
            return;
        }
        trials.measure("Trying entries of " + label, all, each -> each.with(advice(usual, each.effect())));
        Outcome chosen = tuned(sources);
        Map<Proposal, Recommendation> advice = new HashMap<>();
        sources.forEach(source -> advise(source, chosen.thresholds(), advice));
        run.recommend(advice);
        trials.keep(chosen.kept());
        kept.addAll(chosen.kept());
        now = chosen.dev();
        String tuning = chosen.thresholds().equals(usual)
                ? ""
                : " (" + chosen.thresholds().readable() + ")";
        draw(label + tuning, all.size(), chosen.kept().size());
    }

    /** Gives those that pass. They are tried on top of the kept entries, and never kept themselves. */
    List<Proposal> validateFragments(List<Extracted> sources) {
        trials.measure(
                "Trying fragments",
                translationsOf(sources),
                each -> each.with(Recommendation.fragment("It is no phrase that a dictionary would list. "
                        + usual.judge(each.effect()).reason())));
        return winners(sources, usual);
    }

    void prune() {
        List<Proposal> useless = trials.useless(kept);
        Map<Proposal, Recommendation> advice = new HashMap<>();
        Recommendation dropped = Recommendation.no("Longer entries have taken the sentences that it made better.");
        useless.forEach(entry -> advice.put(entry, dropped.firm()));
        run.recommend(advice);
        int tried = kept.size();
        kept.removeIf(advice::containsKey);
        now = dev.with(dev.start(), kept);
        draw("pruned", tried, kept.size());
    }

    private Outcome tuned(List<Extracted> sources) {
        Outcome plain = outcome(usual, winners(sources, usual));
        if (isPaper || dev.size() < LEAST_DEV) {
            return plain;
        }
        List<Proposal> reaching = dev.reaching(plain.kept());
        Outcome best = plain;
        for (Thresholds other : Thresholds.OTHERS) {
            List<Proposal> winners = winners(sources, other);
            if (!dev.reaching(winners).equals(reaching)) {
                Outcome outcome = outcome(other, winners);
                best = outcome.bleu() > Math.max(best.bleu(), plain.bleu() + LEAST_TUNING_GAIN) ? outcome : best;
            }
        }
        return best;
    }

    private Outcome outcome(Thresholds thresholds, List<Proposal> winners) {
        Translated translated = dev.with(now, winners);
        return new Outcome(thresholds, winners, translated, dev.bleu(translated));
    }

    private List<Proposal> winners(List<Extracted> sources, Thresholds thresholds) {
        return sources.stream()
                .flatMap(source -> winner(source, thresholds).stream())
                .toList();
    }

    /** Of a source's translations that pass, the one that gains most; of equals, the most frequent. */
    private Optional<Proposal> winner(Extracted source, Thresholds thresholds) {
        return source.translations().stream()
                .filter(each -> !rejected.contains(each.proposal().key())
                        && advice(thresholds, each).isYes())
                .map(Translation::proposal)
                .max(Comparator.comparingDouble(entry -> trials.effectOf(entry).bleuChange()));
    }

    private void advise(Extracted source, Thresholds thresholds, Map<Proposal, Recommendation> advice) {
        Optional<Proposal> winner = winner(source, thresholds);
        for (Translation translation : source.translations()) {
            Proposal entry = translation.proposal();
            Recommendation own = advice(thresholds, translation);
            advice.put(
                    entry,
                    winner.filter(other -> own.isYes() && !other.equals(entry))
                            .map(other -> Recommendation.no(other.readable() + " gains more.")
                                    .firm())
                            .orElse(own));
        }
    }

    private Recommendation advice(Thresholds thresholds, Translation translation) {
        Effect effect = trials.effectOf(translation.proposal());
        Recommendation own = advice(thresholds, effect);
        return own.isYes() && thresholds.isStrict() && translation.frequency() < LEAST_SHARE * effect.occurrences()
                ? Recommendation.no("The corpus translates it so in only " + translation.frequency() + " of "
                                + effect.occurrences() + " sentences.")
                        .firm()
                : own;
    }

    /** Measuring again goes by the paper's thresholds, so advice that differs from theirs is firm. */
    private static Recommendation advice(Thresholds thresholds, Effect effect) {
        Recommendation own = thresholds.judge(effect);
        return own.isYes() == Recommendation.of(effect).isYes() ? own : own.firm();
    }

    private void draw(String label, int tried, int passed) {
        Round point = new Round(label, tried, passed, dev.bleu(now));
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
