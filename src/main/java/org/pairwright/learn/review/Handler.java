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

/**
 * Measures, shows and writes the proposals of one {@link Kind}, for one {@link Snapshot}. Making one is cheap,
 * and threads share it.
 */
public interface Handler {
    /**
     * How to try it on a corpus that this snapshot translated. May throw an {@link InputException}, which is shown instead.
     * A kind with no quick way gives none, and is measured as it is written.
     */
    default Optional<Trial> trial(Proposal proposal, TranslatedCorpus corpus) {
        return Optional.empty();
    }

    /** The forms that it covers, with their translations. May throw an {@link InputException}, which is shown instead. */
    List<Preview.Form> forms(Proposal proposal);

    /** Throws an {@link InputException} if it cannot be written. */
    void check(Proposal proposal);

    /** Of the proposals for which this is present and equal, one at most is accepted. */
    Optional<List<String>> rivalry(Proposal proposal);

    /** What the marks begin with on the lines that it writes. Proposals may share some. */
    Set<String> marks(Proposal proposal);

    /** The files that {@link #edit} may change. */
    Set<Path> files();

    /**
     * What accepting the proposals together writes. Its notes say what was guessed and what is overridden.
     *
     * @param state the mode as other decisions of the same step have just left it
     */
    PairEdit edit(Snapshot state, List<Proposal> proposals);

    /** The entries and rules that the first release would have written; see {@link TakeBack.FirstRelease}. */
    default List<String> markupOfFirstRelease(Snapshot state, List<Proposal> proposals) {
        return List.of();
    }
}
