package org.pairwright.learn.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.TakeBack;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.source.InputException;

/** Measures, shows and writes the proposals of one {@link CandidateKind}, for one {@link Snapshot}. Making one is cheap, and threads share it. */
public interface Handler<P extends Proposal> {
    /** The files that {@link #edit} may change. */
    Set<Path> files();

    /**
     * What accepting the proposals together writes. Its notes say what was guessed and what is overridden.
     *
     * @param state the mode as other decisions of the same step have just left it
     */
    PairEdit edit(Snapshot state, List<P> proposals);

    /**
     * Whether the pair's files have it. This is asked of every candidate after they change, so a no must be cheap.
     *
     * @param wasAccepted whether the last decision was to accept it, so that lines which were edited since still count
     */
    boolean holds(P proposal, boolean wasAccepted);

    /** What the marks begin with on the entries and selection rules that it writes. Taking back goes by them. */
    default Set<String> marks(P proposal) {
        return Set.of();
    }

    /** What taking back takes out, besides what has {@link #marks}. */
    default PairEdit removal(Snapshot state, List<P> proposals) {
        return PairEdit.NONE;
    }

    /**
     * How to try it on a corpus that this snapshot translated. May throw an {@link InputException}, which is shown instead.
     * A kind with no quick way gives none, and is measured as it is written.
     */
    default Optional<Trial> trial(P proposal, TranslatedCorpus corpus) {
        return Optional.empty();
    }

    /** The forms that it covers, with their translations. May throw an {@link InputException}, which is shown instead. */
    default List<Preview.Form> forms(P proposal) {
        return List.of();
    }

    /** Throws an {@link InputException} if it cannot be written. */
    default void check(P proposal) {}

    /** Of the proposals for which this is present and equal, one at most is accepted. */
    default Optional<List<String>> rivalry(P proposal) {
        return Optional.empty();
    }

    /** The proposal with other {@link Proposal#cells}. Throws an {@link InputException} if they make none. */
    default P edited(P proposal, List<String> cells, String origin) {
        throw new InputException("This candidate cannot be edited here.", "Accept it, and edit it in its file.");
    }

    /** The entries and rules that the first release would have written; see {@link TakeBack.FirstRelease}. */
    default List<String> markupOfFirstRelease(Snapshot state, List<P> proposals) {
        return List.of();
    }
}
