package org.pairwright.learn.selection;

import java.util.List;
import java.util.Optional;
import org.pairwright.learn.review.CandidateKind;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.review.Handler;
import org.pairwright.learn.review.KeyColumn;
import org.pairwright.learn.review.LearningJob;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.CorpusChoice;

/** Lexical-selection rules. */
public final class RuleKind implements CandidateKind<RuleProposal> {
    static final CandidateList LIST =
            new CandidateList("Rules", "Selection rules choose among a word's translations by its context.", true);
    private static final List<KeyColumn> COLUMNS =
            List.of(KeyColumn.SOURCE, KeyColumn.TARGET, KeyColumn.CATEGORY, KeyColumn.CONTEXT);

    @Override
    public String name() {
        return RuleProposal.KIND;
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
    public RuleProposal read(List<String> key, String payload, String origin) {
        return new RuleProposal(key.get(0), key.get(1), key.get(2), key.get(3), payload, origin);
    }

    @Override
    public Handler<RuleProposal> handler(Snapshot snapshot, boolean bothWays) {
        return new Rules(snapshot);
    }

    @Override
    public Optional<LearningJob> learner(CorpusChoice corpus) {
        return Optional.of(new ParallelLearningJob(corpus, Method.MAXENT));
    }
}
