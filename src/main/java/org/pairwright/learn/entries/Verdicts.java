package org.pairwright.learn.entries;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Proposal;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/** What one decision about some candidates comes to, for them and for the entries that were accepted before. */
public final class Verdicts {
    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble((Candidate candidate) ->
                    -candidate.effect().map(Effect::bleuChange).orElse(0.0))
            .thenComparingLong(Candidate::id);

    private final Map<Long, Decision> decisions = new LinkedHashMap<>();
    private final List<Candidate> decided = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<Diagnostic> refusals = new ArrayList<>();
    private final List<Proposal> erased = new ArrayList<>();
    private final List<Proposal> written = new ArrayList<>();

    private Verdicts() {}

    /** {@code check} throws an {@link InputException} for an entry that cannot be written. */
    static Verdicts of(List<Candidate> all, List<Candidate> chosen, Decision decision, Consumer<Proposal> check) {
        Set<Long> ids = chosen.stream().map(Candidate::id).collect(Collectors.toSet());
        List<Candidate> changing = all.stream()
                .filter(candidate -> ids.contains(candidate.id()) && candidate.decision() != decision)
                .toList();
        List<Candidate> accepted = all.stream()
                .filter(candidate -> candidate.decision() == Decision.ACCEPTED)
                .toList();
        Verdicts verdicts = new Verdicts();
        if (decision == Decision.ACCEPTED) {
            verdicts.accept(changing, accepted, check);
        } else {
            changing.forEach(candidate -> verdicts.record(candidate, decision));
            verdicts.decided.addAll(changing);
        }
        verdicts.rewriteDependants(accepted);
        return verdicts;
    }

    /** Those of the chosen whose decision changed. */
    public List<Candidate> decided() {
        return List.copyOf(decided);
    }

    /** What became of rival translations, a sentence each. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** Why some could not be accepted. */
    public List<Diagnostic> refusals() {
        return List.copyOf(refusals);
    }

    Map<Long, Decision> decisions() {
        return decisions;
    }

    List<Proposal> erased() {
        return erased;
    }

    List<Proposal> written() {
        return written;
    }

    /** A word has one accepted translation: the best of those chosen, which replaces an earlier one. */
    private void accept(List<Candidate> chosen, List<Candidate> accepted, Consumer<Proposal> check) {
        Map<List<String>, Candidate> winners = new HashMap<>();
        for (Candidate candidate : chosen.stream().sorted(BEST_FIRST).toList()) {
            Candidate better = winners.get(wordOf(candidate));
            if (better != null) {
                remarks.add("Left " + candidate.proposal().readable() + " as it was, for "
                        + better.proposal().readable() + ".");
            } else if (passes(candidate, check)) {
                winners.put(wordOf(candidate), candidate);
            }
        }
        chosen.stream()
                .filter(candidate -> candidate.equals(winners.get(wordOf(candidate))))
                .forEach(candidate -> {
                    record(candidate, Decision.ACCEPTED);
                    decided.add(candidate);
                });
        accepted.stream()
                .filter(earlier -> winners.containsKey(wordOf(earlier)))
                .forEach(earlier -> {
                    record(earlier, Decision.PENDING);
                    remarks.add("Took back " + earlier.proposal().readable() + ".");
                });
    }

    private boolean passes(Candidate candidate, Consumer<Proposal> check) {
        try {
            check.accept(candidate.proposal());
            return true;
        } catch (InputException e) {
            Diagnostic cause = e.diagnostics().get(0);
            refusals.add(Diagnostic.error(
                    cause.at(),
                    "Cannot accept " + candidate.proposal().readable() + ". " + cause.problem(),
                    cause.remedy()));
            return false;
        }
    }

    private void record(Candidate candidate, Decision decision) {
        decisions.put(candidate.id(), decision);
        if (decision == Decision.ACCEPTED) {
            written.add(candidate.proposal());
        } else if (candidate.decision() == Decision.ACCEPTED) {
            erased.add(candidate.proposal());
        }
    }

    /** An entry that goes may have brought the target word of one that stays, which is therefore written anew. */
    private void rewriteDependants(List<Candidate> accepted) {
        Set<String> targets =
                erased.stream().map(proposal -> Words.lower(proposal.target())).collect(Collectors.toSet());
        List<Proposal> dependants = accepted.stream()
                .filter(candidate -> !decisions.containsKey(candidate.id()))
                .map(Candidate::proposal)
                .filter(proposal -> targets.contains(Words.lower(proposal.target())))
                .toList();
        erased.addAll(dependants);
        written.addAll(0, dependants);
    }

    private static List<String> wordOf(Candidate candidate) {
        return List.of(candidate.proposal().source(), candidate.proposal().category());
    }
}
