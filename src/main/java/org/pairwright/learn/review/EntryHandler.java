package org.pairwright.learn.review;

import java.util.List;
import org.pairwright.corpus.read.GlossaryFile;
import org.pairwright.corpus.read.Sides;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** What the {@link Handler} of one kind adds: it reads its proposals as people write them in a glossary, and exports them. */
public interface EntryHandler {

    /** Throws an {@link InputException} if it is not an entry. The category may be blank. */
    Proposal understand(String source, String target, String category, String origin);

    /** Stores nothing. The default category, for rows that have none, may be blank. */
    Glossary read(GlossaryFile glossary, Sides sides, String defaultCategory, Progress progress);

    /** Those of the proposals that are entries and can be coded. */
    List<Proposal> exportable(List<Proposal> proposals);

    /** The text of a bilingual dictionary of these {@link #exportable} entries alone. */
    String dix(List<Proposal> proposals);
}
