package org.pairwright.learn.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pairwright.pair.Snapshot;
import org.pairwright.source.InputException;

/**
 * Measures, shows and writes the proposals of one {@link Kind}, for one {@link Snapshot}. Making one is cheap,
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

    /** What the marks begin with on the lines that it writes. Proposals may share some. */
    Set<String> marks(Proposal proposal);

    /** The files that {@link #write} may change. */
    Set<Path> files();

    /**
     * Writes proposals. It saves nothing.
     *
     * @param texts the drafts, and the files as they have just been changed
     * @return {@code texts} and the files that this changes or makes
     */
    Map<Path, String> write(Map<Path, String> texts, List<Proposal> proposals);
}
