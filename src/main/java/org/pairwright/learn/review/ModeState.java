package org.pairwright.learn.review;

import java.nio.file.Path;
import java.util.Map;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;

/**
 * A mode of a pair folder as a review sees it.
 *
 * @param drafts unsaved texts that stand in for files
 */
public record ModeState(Pair pair, String mode, RunOptions options, Map<Path, String> drafts) {
    public ModeState {
        drafts = Map.copyOf(drafts);
    }

    public ModeState withDrafts(Map<Path, String> others) {
        return new ModeState(pair, mode, options, others);
    }

    /** With marks off, as it is scored. */
    public Pipeline pipeline() {
        return pair.reload(mode, options.withoutMarks(), drafts).orThrow().pipeline();
    }

    /** Reads a corpus with this mode's source language as its source. */
    public ParallelCorpus read(CorpusChoice corpus) {
        return corpus.read(pair.reload(mode, options.withoutMarks(), drafts).pipeline());
    }
}
