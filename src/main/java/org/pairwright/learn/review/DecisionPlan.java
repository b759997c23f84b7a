package org.pairwright.learn.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.pairwright.pair.edit.TakeBack;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/** What one decision about some candidates comes to, for them and for those that were accepted before. */
public final class DecisionPlan {
    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(
                    (Candidate candidate) -> -candidate.bleuChange())
            .thenComparingLong(Candidate::id);

    private final Map<Long, Decision> decisions = new LinkedHashMap<>();
    private final List<Candidate> decided = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> kept = new ArrayList<>();
    private final List<Diagnostic> refusals = new ArrayList<>();
    private final List<Candidate> affected = new ArrayList<>();
    private final List<Candidate> accepted;
    private final Handlers handlers;

    /** {@code accepted} are all that the pair holds now. */
    DecisionPlan(List<Candidate> accepted, Map<Candidate, Decision> wanted, Handlers handlers) {
        this.accepted = accepted;
        this.handlers = handlers;
        List<Candidate> accepting = new ArrayList<>();
        wanted.forEach((candidate, decision) -> {
            if (candidate.decision() != decision && decision == Decision.ACCEPTED) {
                accepting.add(candidate);
            } else if (candidate.decision() != decision) {
                record(candidate, decision);
                decided.add(candidate);
            }
        });
        accept(accepting);
    }

    /** Those of the chosen whose decision changed. */
    public List<Candidate> decided() {
        return List.copyOf(decided);
    }

    public Decision decisionOn(Candidate candidate) {
        return decisions.getOrDefault(candidate.id(), candidate.decision());
    }

    /** What became of rival translations, a sentence each. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** Which lines stayed in the files when their candidates were taken back, and why, a sentence each. */
    public List<String> kept() {
        return List.copyOf(kept);
    }

    /** Why some could not be accepted. */
    public List<Diagnostic> refusals() {
        return List.copyOf(refusals);
    }

    /** The decisions, by id, that put everything back as it was. */
    public Map<Long, Decision> undoing() {
        Map<Long, Decision> before = new LinkedHashMap<>();
        affected.forEach(candidate -> before.put(candidate.id(), candidate.decision()));
        return before;
    }

    /** Whether the pair's files change. */
    public boolean writes() {
        return affected.stream()
                .anyMatch(
                        each -> each.decision() == Decision.ACCEPTED || decisions.get(each.id()) == Decision.ACCEPTED);
    }

    void note(TakeBack takeBack) {
        remarks.addAll(takeBack.edit().notes());
        kept.addAll(takeBack.kept());
    }

    /** Tells what is recorded of a candidate whose decision stays. */
    void noteUnchanged(Candidate candidate, Optional<Decision> agreed, Optional<String> note, String reviewer) {
        boolean isNew =
                !candidate.opinionOf(reviewer).flatMap(Opinion::decision).equals(agreed);
        if (note.isPresent()) {
            remarks.add((note.get().isBlank() ? "Removed the note on " : "Added the note to ")
                    + candidate.proposal().readable() + ".");
        } else if (agreed.isPresent()
                && isNew
                && Opinion.latest(candidate.opinions()).isPresent()) {
            remarks.add("Recorded that " + reviewer + " has "
                    + candidate.proposal().readable() + " as " + agreed.get().label() + ".");
        }
    }

    Map<Long, Decision> decisions() {
        return decisions;
    }

    List<Proposal> erased(CandidateKind<?> kind) {
        return ofKind(kind, accepted, candidate -> decisions.containsKey(candidate.id()));
    }

    List<Proposal> written(CandidateKind<?> kind) {
        return ofKind(kind, affected, candidate -> decisions.get(candidate.id()) == Decision.ACCEPTED);
    }

    List<Proposal> staying(CandidateKind<?> kind) {
        return ofKind(kind, accepted, candidate -> !decisions.containsKey(candidate.id()));
    }

    /** Of rivals, the best of those chosen is accepted, and replaces an earlier one. */
    private void accept(List<Candidate> chosen) {
        Map<List<Object>, Candidate> winners = new HashMap<>();
        for (Candidate candidate : chosen.stream().sorted(BEST_FIRST).toList()) {
            Candidate better = winners.get(placeOf(candidate));
            if (better != null) {
                remarks.add("Left " + candidate.proposal().readable() + " as it was, for "
                        + better.proposal().readable() + ".");
            } else if (passes(candidate)) {
                winners.put(placeOf(candidate), candidate);
            }
        }
        chosen.stream()
                .filter(candidate -> candidate.equals(winners.get(placeOf(candidate))))
                .forEach(candidate -> {
                    record(candidate, Decision.ACCEPTED);
                    decided.add(candidate);
                });
        for (Candidate earlier : winners.isEmpty() ? List.<Candidate>of() : accepted) {
            if (!decisions.containsKey(earlier.id()) && winners.containsKey(placeOf(earlier))) {
                record(earlier, Decision.PENDING);
                remarks.add("Took back " + earlier.proposal().readable() + ".");
            }
        }
    }

    private boolean passes(Candidate candidate) {
        try {
            handlers.of(candidate.kind()).check(candidate.proposal());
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
        affected.add(candidate);
    }

    private List<Object> placeOf(Candidate candidate) {
        return placeOf(candidate, handlers.of(candidate.kind()));
    }

    /** Rivals have the same place. */
    static List<Object> placeOf(Candidate candidate, Handler<Proposal> handler) {
        Optional<List<String>> rivalry = handler.rivalry(candidate.proposal());
        return List.of(candidate.kind(), rivalry.isPresent() ? rivalry.get() : candidate.id());
    }

    private static List<Proposal> ofKind(CandidateKind<?> kind, List<Candidate> candidates, Predicate<Candidate> test) {
        return candidates.stream()
                .filter(candidate -> candidate.kind().equals(kind) && test.test(candidate))
                .map(Candidate::proposal)
                .toList();
    }
}
