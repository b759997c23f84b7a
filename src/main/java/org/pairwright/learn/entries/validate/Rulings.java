package org.pairwright.learn.entries.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.extract.Extracted.Translation;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Ruling;
import org.pairwright.learn.review.Ruling.Outcome;
import org.pairwright.learn.review.Thresholds;

/** What validation concludes of an entry, in words that stay true whatever the entry's own scores are. */
record Rulings(Trials trials) {

    private static final int MOST_NAMED = 3;

    boolean passes(Translation translation, Thresholds thresholds) {
        return !translation.isDoubtful()
                && thresholds
                        .judge(trials.resultOf(translation.proposal()).effect())
                        .isYes();
    }

    /** @param winner the translation of its source that was kept, if any was */
    Ruling.Resting of(Translation translation, Thresholds thresholds, Optional<EntryProposal> winner) {
        if (translation.isDoubtful()) {
            return ruling(thresholds, Outcome.REFUSED, translation.doubt(), List.of());
        }
        EntryProposal entry = translation.proposal();
        Trials.Result result = trials.resultOf(entry);
        boolean passes = passes(translation, thresholds);
        if (passes && winner.filter(other -> !other.equals(entry)).isPresent()) {
            return ruling(
                    thresholds,
                    Outcome.REFUSED,
                    "Validation preferred " + winner.get().readable() + ", and a word has one translation.",
                    List.of(winner.get()));
        }
        if (result.alone()) {
            return ruling(thresholds, Outcome.BY_SCORES, "", List.of());
        }
        Effect effect = result.effect();
        if (!effect.obstacle().isEmpty()) {
            return ruling(thresholds, Outcome.NO, effect.obstacle(), List.of());
        }
        List<EntryProposal> basis = trials.basisOf(entry);
        String does = passes
                ? "helps"
                : effect.isHarmful() ? "does harm" : effect.better() == 0 ? "adds nothing" : "adds too little";
        String when = result.onTop() ? once(basis, "shorter") : "when a repeated sentence counts once";
        return ruling(thresholds, passes ? Outcome.YES : Outcome.NO, "It " + does + " " + when + ".", basis);
    }

    Ruling.Resting pruned(EntryProposal entry, List<EntryProposal> kept, Thresholds thresholds) {
        List<EntryProposal> longer = kept.stream()
                .filter(other -> trials.basisOf(other).contains(entry))
                .toList();
        return ruling(thresholds, Outcome.NO, "It adds too little " + once(longer, "longer") + ".", longer);
    }

    Ruling.Resting fragment(Translation translation, Thresholds thresholds) {
        String helps =
                passes(translation, thresholds) ? ", though it helps once the recommended entries are accepted." : ".";
        return ruling(thresholds, Outcome.FRAGMENT, "It is no phrase that a dictionary would list" + helps, List.of());
    }

    private Ruling.Resting ruling(Thresholds thresholds, Outcome outcome, String reason, List<EntryProposal> basis) {
        return new Ruling.Resting(new Ruling(trials.state(), thresholds, outcome, reason), basis);
    }

    private static String once(List<EntryProposal> basis, String others) {
        List<String> names = new ArrayList<>(
                basis.stream().limit(MOST_NAMED).map(EntryProposal::readable).toList());
        if (basis.size() > MOST_NAMED) {
            names.add((basis.size() - MOST_NAMED) + " more");
        }
        if (names.size() < 2) {
            return names.isEmpty()
                    ? "once the " + others + " recommended entries are accepted"
                    : "once " + names.get(0) + " is accepted";
        }
        String last = names.remove(names.size() - 1);
        return "once " + String.join(", ", names) + " and " + last + " are accepted";
    }
}
