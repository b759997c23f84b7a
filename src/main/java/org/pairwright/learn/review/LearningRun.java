package org.pairwright.learn.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where a learner hands in its work. Each call is kept whole or not at all, so a run that is cut short can go on from
 * what it saved. Candidates that are known keep their ids and decisions.
 */
public final class LearningRun {
    private final Database database;
    private final String learner;
    private final long id;
    private final String devUnseen;

    private LearningRun(Database database, String learner, long id, String devUnseen) {
        this.devUnseen = devUnseen;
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
                    store.query(last, row -> row.getLong(1), learner).get(0),
                    "");
        });
    }

    public List<DevCurvePoint> rounds() {
        return database.read(store -> rounds(store, String.valueOf(id)));
    }

    /** For a learner that keeps the review's present dev set out of what it learns from. */
    public LearningRun withDevHeldOut() {
        return new LearningRun(database, learner, id, devDigest(database));
    }

    /** What the run has noted so far, by name. */
    public Map<String, String> notes() {
        Map<String, String> notes = new HashMap<>();
        database.query(
                        "SELECT name, value FROM note WHERE run = ?",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        id)
                .forEach(note -> notes.put(note.getKey(), note.getValue()));
        return notes;
    }

    /** Keeps work that only the learner needs, until a run of it finishes. */
    public void note(Map<String, String> notes) {
        database.write(store -> store.runEach(
                "INSERT INTO note VALUES (?, ?, ?)",
                notes.entrySet().stream()
                        .map(note -> List.<Object>of(id, note.getKey(), note.getValue()))
                        .toList()));
    }

    /** Adds or updates candidates. A few thousand at a time are cheapest. */
    public void save(List<Finding> findings) {
        database.write(store -> StoredCandidates.put(store, findings, learner, id, devUnseen));
    }

    /** Adds a point to the dev curve. */
    public void save(DevCurvePoint round) {
        database.write(store -> store.run(
                "INSERT INTO round VALUES (?, ?, ?, ?, ?)",
                id,
                round.label(),
                round.tried(),
                round.kept(),
                round.devBleu()));
    }

    /** For candidates that it has saved. */
    public void rule(Map<? extends Proposal, Ruling.Resting> rulings) {
        database.write(store -> StoredCandidates.rule(store, rulings));
    }

    /** Drops the pending candidates that the learner's earlier runs found, and that no other learner or reviewer holds. */
    public void finish() {
        database.write(store -> {
            String earlier = "(SELECT id FROM run WHERE learner = ? AND id < ?)";
            store.run("""
                    DELETE FROM found WHERE learner = ? AND run < ? AND candidate IN (SELECT id FROM candidate WHERE decision = 'PENDING')""", learner, id);
            store.run("""
                    DELETE FROM candidate WHERE decision = 'PENDING' AND opinions = '' AND NOT is_given
                      AND id NOT IN (SELECT candidate FROM found)""");
            store.run("DELETE FROM round WHERE run IN " + earlier, learner, id);
            store.run("DELETE FROM note WHERE run = ? OR run IN " + earlier, id, learner, id);
            store.run("DELETE FROM basis WHERE owner NOT IN (SELECT id FROM candidate)");
            StoredChanges.tidy(store);
            StoredSources.tidy(store);
            return store.run("UPDATE run SET finished = 1 WHERE id = ?", id);
        });
    }

    /** {@code run} is SQL for its id. */
    static List<DevCurvePoint> rounds(Database.Transaction store, String run) {
        return store.query(
                "SELECT label, tried, kept, dev_bleu FROM round WHERE run = " + run + " ORDER BY rowid",
                row -> new DevCurvePoint(row.getString(1), row.getInt(2), row.getInt(3), row.getDouble(4)));
    }

    static String devDigest(Database database) {
        return StateDigest.ofTexts(database.query("SELECT source FROM dev ORDER BY source", row -> row.getString(1)));
    }
}
