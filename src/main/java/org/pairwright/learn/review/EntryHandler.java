package org.pairwright.learn.review;

import java.util.List;
import org.pairwright.corpus.read.GlossaryFile;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.source.InputException;

/** The handler of entries also reads them as people write them. */
public interface EntryHandler extends Handler {

    /** Throws an {@link InputException} if it is not an entry. The category may be blank. */
    Proposal understand(String source, String target, String category, String origin);

    /** Stores nothing. The default category, for rows that have none, may be blank. */
    Glossary read(GlossaryFile glossary, Sides sides, String defaultCategory);

    /** The mode, marks off, as it would be with these entries too. */
    Pipeline overlay(List<Proposal> proposals);

    /** The text of a bilingual dictionary of these entries alone. Each must pass {@link #check}. */
    String dix(List<Proposal> proposals);
}
