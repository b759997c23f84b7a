package org.pairwright.learn.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pairwright.source.InputException;

/**
 * Measures, shows, writes and erases the proposals of one {@link Kind}, for one {@link ModeState}. Making one is cheap,
 * and threads share it.
 */
public interface Handler {
    /** What it does to the baseline's corpus. One that cannot be tried gets {@link Effect#blocked}. */
    Measurement measure(Candidate candidate, Baseline baseline, String state);

    /** For an accepted candidate, what the files hold. May throw an {@link InputException}, which is shown instead. */
    Preview preview(Candidate candidate);

    /** Throws an {@link InputException} if it cannot be written. */
    void check(Proposal proposal);

    /** Of the proposals for which this is present and equal, one at most is accepted. */
    Optional<List<String>> rivalry(Proposal proposal);

    /** The dictionary entry that it is, or that must be written with it. */
    Optional<Proposal> entryOf(Proposal proposal);

    /** The files that {@link #rewrite} may change. */
    Set<Path> files();

    /**
     * Erases some accepted proposals and writes others. It saves nothing.
     *
     * @param texts the drafts, and the files as another kind has just changed them
     * @param staying those that remain accepted, and the entries of other kinds, whose words these may have brought
     * @return {@code texts} and the files that this changes or makes
     */
    Map<Path, String> rewrite(
            Map<Path, String> texts, List<Proposal> erased, List<Proposal> written, List<Proposal> staying);
}
