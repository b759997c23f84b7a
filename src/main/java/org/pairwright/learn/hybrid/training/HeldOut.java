package org.pairwright.learn.hybrid.training;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pairwright.corpus.read.SentencePair;

/** Pairs taken from all over a corpus, to tune or test on, and the rest. No source sentence is in both. */
public record HeldOut(List<SentencePair> taken, List<SentencePair> rest) {
    private static final int MOST_TAKEN = 800;

    /** Takes a tenth, up to 800 pairs. */
    public static HeldOut from(List<SentencePair> corpus) {
        List<SentencePair> taken = Tuning.sample(corpus, Math.min(MOST_TAKEN, corpus.size() / 10));
        Set<String> sources = new HashSet<>();
        taken.forEach(pair -> sources.add(pair.source()));
        return new HeldOut(
                taken,
                corpus.stream().filter(pair -> !sources.contains(pair.source())).toList());
    }
}
