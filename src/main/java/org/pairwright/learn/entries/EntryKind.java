package org.pairwright.learn.entries;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pairwright.learn.entries.coding.Entries;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.grammar.PhraseGrammar;
import org.pairwright.learn.entries.validate.LearnOptions;
import org.pairwright.learn.review.CandidateKind;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.review.Handler;
import org.pairwright.learn.review.KeyColumn;
import org.pairwright.learn.review.LearningJob;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.WordContext;
import org.pairwright.pair.effect.CorpusChoice;

/** Dictionary entries. */
public final class EntryKind implements CandidateKind<EntryProposal> {
    static final CandidateList LIST =
            new CandidateList("Entries", "Dictionary entries give a word or a phrase its translation.", false);
    private static final List<KeyColumn> COLUMNS =
            List.of(KeyColumn.SOURCE, KeyColumn.TARGET, KeyColumn.CATEGORY, KeyColumn.CONTEXT);

    @Override
    public String name() {
        return EntryProposal.KIND;
    }

    @Override
    public CandidateList list() {
        return LIST;
    }

    @Override
    public List<KeyColumn> columns() {
        return COLUMNS;
    }

    @Override
    public EntryProposal read(List<String> key, String payload, String origin) {
        return new EntryProposal(
                key.get(0), key.get(1), key.get(2), WordContext.parse(key.get(3)), payload.isEmpty(), origin);
    }

    @Override
    public Handler<EntryProposal> handler(Snapshot snapshot, boolean bothWays) {
        return new Entries(snapshot, bothWays);
    }

    @Override
    public Optional<LearningJob> learner(CorpusChoice corpus) {
        return Optional.of(new EntryLearningJob(corpus, List.of(), LearnOptions.DEFAULT));
    }

    @Override
    public List<Path> settings(Path pairFolder) {
        return List.of(pairFolder.resolve(PhraseGrammar.FILE_NAME));
    }
}
