package org.pairwright.learn.review;

import java.util.List;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/** The handler of entries also reads them as people write them. */
public interface EntryHandler extends Handler {
    /** A file's entries, and a warning for each row that gave none. */
    record Read(List<Proposal> proposals, List<Diagnostic> warnings) {}

    /** Throws an {@link InputException} if it is not an entry. The category may be blank. */
    Proposal understand(String source, String target, String category, String origin);

    Read read(SavedText glossary, Sides sides);

    /** The mode, marks off, as it would be with these entries too. */
    Pipeline overlay(List<Proposal> proposals);

    /** The text of a bilingual dictionary of these entries alone. Each must pass {@link #check}. */
    String dix(List<Proposal> proposals);
}
