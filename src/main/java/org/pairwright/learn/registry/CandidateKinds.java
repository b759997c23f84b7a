package org.pairwright.learn.registry;

import java.util.List;
import java.util.stream.Stream;
import org.pairwright.learn.entries.EntryKind;
import org.pairwright.learn.review.CandidateKind;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.selection.RuleKind;

/** The kinds of candidate. No other class lists them. */
public final class CandidateKinds {
    /** In the order in which they are listed and written: a rule may choose an entry's translation. */
    public static final List<CandidateKind<?>> ALL = List.of(new EntryKind(), new RuleKind());

    public static final List<CandidateList> LISTS = Stream.concat(
                    ALL.stream().map(CandidateKind::list), Stream.of(CandidateList.FRAGMENTS))
            .toList();

    private CandidateKinds() {}
}
