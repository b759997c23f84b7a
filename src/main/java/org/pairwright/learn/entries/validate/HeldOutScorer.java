package org.pairwright.learn.entries.validate;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.score.Bootstrap;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.coding.LoadedPair;
import org.pairwright.pair.effect.Sentences;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.source.Progress;

/** A dev or test set, which compiles only the entries that reach it and translates only the lines that they reach. */
final class HeldOutScorer {
    private static final String TASK = "Scoring held-out text";

    /** The set as a pair with some entries translates it. */
    record Translated(LoadedPair pair, TranslatedCorpus corpus) {}

    private final Progress progress;
    private final Translated start;
    private final Map<EntryProposal, BitSet> reaches = new ConcurrentHashMap<>();

    HeldOutScorer(LoadedPair pair, ParallelCorpus corpus, Progress progress) {
        this.progress = progress;
        start = new Translated(pair, TranslatedCorpus.lean(pair.pipeline(), Sentences.of(corpus), Progress.NONE));
    }

    int size() {
        return start.corpus().sentences().size();
    }

    Translated start() {
        return start;
    }

    /** Those of the entries that can be coded and may fire here. */
    List<EntryProposal> reaching(List<EntryProposal> entries) {
        progress.inBatches(TASK, entries, this::reach, done -> {});
        return entries.stream().filter(entry -> !reach(entry).isEmpty()).toList();
    }

    Translated with(Translated before, List<EntryProposal> entries) {
        List<EntryProposal> reaching = reaching(entries);
        if (reaching.isEmpty()) {
            return before;
        }
        BitSet sentences = new BitSet();
        reaching.forEach(entry -> sentences.or(reach(entry)));
        LoadedPair pair = before.pair().with(reaching);
        return new Translated(
                pair,
                before.corpus()
                        .again(pair.pipeline(), sentences::get, (task, done, total) -> progress.at(TASK, done, total)));
    }

    LearntEntries.Score score(String system, int entries, Translated translated) {
        TranslatedCorpus corpus = translated.corpus();
        return new LearntEntries.Score(
                system,
                entries,
                corpus.bleu(),
                Scorer.lowerCased(Metric.BLEU, corpus.sentences().references())
                        .score(corpus.translations())
                        .value(),
                Bootstrap.DEFAULT.pValue(start.corpus().counts(), corpus.counts()));
    }

    private BitSet reach(EntryProposal entry) {
        return reaches.computeIfAbsent(
                entry, key -> start.pair().trial(entry, start.corpus()).sentences());
    }
}
