package org.pairwright.learn.review;

import java.util.List;
import java.util.Map;
import org.pairwright.corpus.read.ParallelCorpus;

/**
 * Where a learner hands in its work. Each call is kept whole or not at all, so a run that is cut short can go on from
 * what it saved. Candidates that are known keep their ids and decisions.
 */
public final class LearningRun {
    private final Database database;
    private final String learner;
    private final long id;

    private LearningRun(Database database, String learner, long id) {
        this.database = database;
        this.learner = learner;
        this.id = id;
    }

    static LearningRun open(Database database, String learner, String fingerprint) {
        return database.write(store -> {
            String last = "SELECT max(id) FROM run WHERE learner = ?";
            if (store.query(
                            "SELECT id FROM run WHERE id = (" + last + ") AND fingerprint = ? AND NOT finished",
                            row -> row.getLong(1),
                            learner,
                            fingerprint)
                    .isEmpty()) {
                store.run("INSERT INTO run (learner, fingerprint) VALUES (?, ?)", learner, fingerprint);
            }
            return new LearningRun(
                    database,
                    learner,
                    store.query(last, row -> row.getLong(1), learner).get(0));
        });
    }

    public List<Round> rounds() {
        return database.read(store -> rounds(store, String.valueOf(id)));
    }

    /** What this run has saved so far. */
    public List<Candidate> candidates() {
        return database.read(store -> CandidateRows.where(store, "WHERE seen = ? ORDER BY id", List.of(List.of(id))));
    }

    /** Adds or updates candidates. A few thousand at a time are cheapest. */
    public void save(List<Finding> findings) {
        database.write(store -> CandidateRows.put(store, findings, id));
    }

    /** Adds a point to the dev curve. */
    public void save(Round round) {
        database.write(store -> store.run(
                "INSERT INTO round VALUES (?, ?, ?, ?, ?)",
                id,
                round.label(),
                round.tried(),
                round.kept(),
                round.devBleu()));
    }

    /** Changes the recommendations of measured candidates, and leaves their scores. */
    public void recommend(Map<Proposal, Recommendation> recommendations) {
        database.write(store -> CandidateRows.recommend(store, recommendations));
    }

    /** The review shows the running effect of what is accepted on these sentences. */
    public void keepDev(ParallelCorpus dev) {
        new SentenceRows(database, "dev").replace(dev.pairs());
    }

    /** Drops the pending candidates that the learner's earlier runs found, and no other run still holds. */
    public void finish() {
        database.write(store -> {
            String earlier = "(SELECT id FROM run WHERE learner = ? AND id < ?)";
            store.run("UPDATE candidate SET run = seen WHERE seen IS NOT NULL AND run IN " + earlier, learner, id);
            store.run("UPDATE candidate SET seen = run WHERE run <> 0 AND seen IN " + earlier, learner, id);
            store.run("DELETE FROM candidate WHERE decision = 'PENDING' AND run IN " + earlier, learner, id);
            store.run("DELETE FROM round WHERE run IN " + earlier, learner, id);
            ChangeRows.tidy(store);
            return store.run("UPDATE run SET finished = 1 WHERE id = ?", id);
        });
    }

    /** {@code run} is SQL for its id. */
    static List<Round> rounds(Database.Transaction store, String run) {
        return store.query(
                "SELECT label, tried, kept, dev_bleu FROM round WHERE run = " + run + " ORDER BY rowid",
                row -> new Round(row.getString(1), row.getInt(2), row.getInt(3), row.getDouble(4)));
    }
}
