package org.pairwright.learn.review;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.TakeBack;

/** Makes a plan's decisions into one edit of a pair's files, through the handlers of their kinds. */
record Rewriting(Snapshot open, List<CandidateKind<?>> kinds, Handlers handlers, DecisionPlan verdicts) {
    /** Taking back comes first. */
    PairEdit edit() {
        PairEdit edit = takingBack();
        for (CandidateKind<?> kind : kinds) {
            edit = then(edit, verdicts.erased(kind), handlers.of(kind)::removal);
        }
        for (CandidateKind<?> kind : kinds) {
            edit = then(edit, verdicts.written(kind), handlers.of(kind)::edit);
        }
        return edit;
    }

    private PairEdit then(
            PairEdit edit, List<Proposal> proposals, BiFunction<Snapshot, List<Proposal>, PairEdit> step) {
        if (proposals.isEmpty()) {
            return edit;
        }
        Snapshot state = open.with(edit);
        return edit.and(step.apply(state, proposals).workedOutOn(state));
    }

    private PairEdit takingBack() {
        Set<String> going = marks(verdicts::erased);
        going.removeAll(going.isEmpty() ? Set.of() : marks(verdicts::staying));
        if (going.isEmpty()) {
            return PairEdit.NONE;
        }
        TakeBack takeBack = new TakeBack(open, going, this::markupOfFirstRelease);
        verdicts.note(takeBack);
        return takeBack.edit();
    }

    private List<String> markupOfFirstRelease(Snapshot state, Predicate<String> isWanted) {
        List<String> markup = new ArrayList<>();
        for (CandidateKind<?> kind : kinds) {
            Handler<Proposal> handler = handlers.of(kind);
            markup.addAll(handler.markupOfFirstRelease(
                    state,
                    verdicts.erased(kind).stream()
                            .filter(proposal -> handler.marks(proposal).stream().anyMatch(isWanted))
                            .toList()));
        }
        return markup;
    }

    private Set<String> marks(Function<CandidateKind<?>, List<Proposal>> proposals) {
        return kinds.stream()
                .flatMap(kind ->
                        proposals.apply(kind).stream().flatMap(proposal -> handlers.of(kind).marks(proposal).stream()))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
