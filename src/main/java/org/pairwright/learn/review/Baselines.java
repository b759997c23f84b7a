package org.pairwright.learn.review;

import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.Progress;

/** Keeps the baseline of a mode from one state of its files to the next. Any thread may call it. */
final class Baselines {
    /** A corpus up to this size is translated and indexed anew after every change. */
    private static final int SMALL = 5_000;

    private @Nullable Baseline baseline;
    private String modeDigest = "";
    private String corpusDigest = "";
    private int size;

    synchronized Baseline of(Snapshot open, String ofMode, CorpusChoice corpus, String ofCorpus, Progress progress) {
        boolean isOtherMode = !ofMode.equals(modeDigest);
        if (baseline == null || !ofCorpus.equals(corpusDigest) || (isOtherMode && size <= SMALL)) {
            ParallelCorpus text = corpus.read(open.pipeline());
            baseline = new Baseline(open.pipeline(), text, progress);
            size = text.size();
        } else if (isOtherMode) {
            baseline = baseline.rebased(open.pipeline());
        }
        modeDigest = ofMode;
        corpusDigest = ofCorpus;
        return baseline;
    }
}
