package org.pairwright.learn.review;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.TakeBack;

/** Makes verdicts into one edit of a pair's files, through the handlers of their kinds. */
record Rewriting(Snapshot open, Function<Kind, Handler> handlers, DecisionPlan verdicts) {
    /** Taking back comes first, and then entries, since a rule may choose one. */
    PairEdit edit() {
        PairEdit edit = takingBack();
        for (Kind kind : Kind.values()) {
            if (!verdicts.written(kind).isEmpty()) {
                Snapshot state = open.with(edit);
                edit = edit.and(
                        handlers.apply(kind).edit(state, verdicts.written(kind)).workedOutOn(state));
            }
        }
        return edit;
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
        for (Kind kind : verdicts.kindsWritten()) {
            Handler handler = handlers.apply(kind);
            markup.addAll(handler.markupOfFirstRelease(
                    state,
                    verdicts.erased(kind).stream()
                            .filter(proposal -> handler.marks(proposal).stream().anyMatch(isWanted))
                            .toList()));
        }
        return markup;
    }

    private Set<String> marks(Function<Kind, List<Proposal>> proposals) {
        return Stream.of(Kind.values())
                .flatMap(kind -> proposals.apply(kind).stream())
                .flatMap(proposal -> handlers.apply(proposal.kind()).marks(proposal).stream())
                .collect(Collectors.toCollection(HashSet::new));
    }
}
