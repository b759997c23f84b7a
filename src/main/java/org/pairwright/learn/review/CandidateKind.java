package org.pairwright.learn.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.CorpusChoice;

/** All that Review, its table and the commands know of one kind of candidate. */
public interface CandidateKind<P extends Proposal> {
    /** Such as {@code entry}. Stored files have it, so it never changes. */
    String name();

    /** Where its candidates are listed. */
    CandidateList list();

    /** One for each part of its keys. The first says what a candidate acts on, and the second what it gives. */
    List<KeyColumn> columns();

    /** The proposal that was stored so. */
    P read(List<String> key, String payload, String origin);

    /** With {@code bothWays}, what is accepted also serves the other direction, where it can. */
    Handler<P> handler(Snapshot snapshot, boolean bothWays);

    /** The files besides the mode's sources that decide what it writes. A change to one outdates the scores. */
    default List<Path> settings(Path pairFolder) {
        return List.of();
    }

    /** Learning from a parallel corpus with the usual options; empty for a kind that is not learnt. */
    default Optional<LearningJob> learner(CorpusChoice corpus) {
        return Optional.empty();
    }
}
