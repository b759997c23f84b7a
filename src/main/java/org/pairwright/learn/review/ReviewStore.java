package org.pairwright.learn.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.SentenceChange;

/** One mode's candidates, scores and decisions. It holds nothing open, and any thread may call it. */
public final class ReviewStore {

    private final Database database;

    public ReviewStore(Pair pair, String mode) {

        database = new Database(pair.store().resolve("review").resolve(URLEncoder.encode(mode, UTF_8) + ".sqlite"));
    }

    /** Tells how many were new. One that is known keeps its decision. */
    public int add(List<Proposal> proposals) {
        return database.write(writes -> writes.run(
                "INSERT OR IGNORE INTO candidate (source, target, tags, context, origin) VALUES (?, ?, ?, ?, ?)",
                proposals.stream()
                        .map(each -> List.of(each.source(), each.target(), each.tags(), each.context(), each.origin()))
                        .toList()));
    }

    /** In the order of their arrival. */
    public List<Candidate> candidates() {
        return database.query(
                """
                SELECT id, source, target, tags, context, origin, decision,
                  state, today, tried, changed, better, worse, bleu_change, obstacle
                FROM candidate LEFT JOIN effect ON candidate = id ORDER BY id""",
                row -> new Candidate(
                        row.getLong(1),
                        new Proposal(
                                row.getString(2),
                                row.getString(3),
                                row.getString(4),
                                row.getString(5),
                                row.getString(6)),
                        Decision.valueOf(row.getString(7)),
                        effect(row)));
    }

    /** The best first. */
    public List<SentenceChange> changes(long candidate) {
        return database.query(
                """
                SELECT number, source, refs, old, new, bleu_change FROM sentence_change
                WHERE candidate = ? ORDER BY bleu_change DESC, number""",
                row -> new SentenceChange(
                        row.getInt(1),
                        row.getString(2),
                        row.getString(3).lines().toList(),
                        row.getString(4),
                        row.getString(5),
                        row.getDouble(6)),
                candidate);
    }

    /** Takes the measurements by their candidates' ids. */
    public void save(List<Map.Entry<Long, Measurement>> measurements) {
        database.write(writes -> {
            writes.run(
                    "DELETE FROM sentence_change WHERE candidate = ?",
                    measurements.stream().map(each -> List.of(each.getKey())).toList());
            writes.run(
                    "INSERT INTO sentence_change VALUES (?, ?, ?, ?, ?, ?, ?)",
                    measurements.stream()
                            .flatMap(each ->
                                    each.getValue().changes().stream().map(change -> row(each.getKey(), change)))
                            .toList());
            return writes.run(
                    "INSERT OR REPLACE INTO effect VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    measurements.stream()
                            .map(each -> row(each.getKey(), each.getValue().effect()))
                            .toList());
        });
    }

    /** Records the decisions, by id, only if the work that carries them out succeeds. */
    public void decide(Map<Long, Decision> decisions, Runnable carryOut) {
        database.write(writes -> {
            int changed = writes.run(
                    "UPDATE candidate SET decision = ? WHERE id = ?",
                    decisions.entrySet().stream()
                            .map(each -> List.<Object>of(each.getValue().name(), each.getKey()))
                            .toList());
            carryOut.run();
            return changed;
        });
    }

    private static Optional<Effect> effect(ResultSet row) throws SQLException {
        String state = row.getString(8);
        return state == null
                ? Optional.empty()
                : Optional.of(new Effect(
                        state,
                        row.getString(9),
                        row.getInt(10),
                        row.getInt(11),
                        row.getInt(12),
                        row.getInt(13),
                        row.getDouble(14),
                        row.getString(15)));
    }

    private static List<Object> row(long id, Effect effect) {
        return List.of(
                id,
                effect.state(),
                effect.today(),
                effect.tried(),
                effect.changed(),
                effect.better(),
                effect.worse(),
                effect.bleuChange(),
                effect.obstacle());
    }

    private static List<Object> row(long id, SentenceChange change) {
        return List.of(
                id,
                change.number(),
                change.source(),
                String.join("\n", change.references()),
                change.before(),
                change.after(),
                change.bleuChange());
    }
}
