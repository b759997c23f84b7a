package org.pairwright.learn.review;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Candidates and their scores in the store. */
final class CandidateRows {
    /** The run of a candidate that a person gave, which no later run drops. */
    static final long NO_RUN = 0;

    private static final String SELECT = """
            SELECT id, kind, source, target, tags, context, detail, origin, frequency, decision,
              state, today, tried, changed, better, worse, bleu_change, obstacle, advice, reason, firm, occurrences, marks
            FROM candidate\s""";
    private static final String BY_KEY = "WHERE source = ? AND target = ? AND tags = ? AND context = ? AND kind = ?";

    /** Many rows repeat a few texts, such as the state and the origin. */
    private final Map<String, String> shared = new HashMap<>();

    private CandidateRows() {}

    /** {@code clause} is SQL, with a {@code ?} for each value. */
    static List<Candidate> where(Database.Transaction store, String clause, List<? extends List<?>> values) {
        return store.queryEach(SELECT + clause, new CandidateRows()::candidate, values);
    }

    static List<Candidate> of(Database.Transaction store, Collection<Proposal> proposals) {
        return where(store, BY_KEY, proposals.stream().map(CandidateRows::key).toList());
    }

    /**
     * Tells how many were new. An accepted candidate stays as it was written and measured. Two learners can hold one
     * candidate: {@code seen} is the last run that found it, and {@code run} the other learner's, if there is one.
     */
    static int put(Database.Transaction store, List<Finding> findings, long run) {
        int added = store.runEach(
                """
                INSERT INTO candidate (source, target, tags, context, kind, detail, origin, run)
                SELECT ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8 WHERE NOT EXISTS (
                  SELECT 1 FROM candidate WHERE source = ?1 AND target = ?2 AND tags = ?3 AND context = ?4 AND kind = ?5)""",
                findings.stream()
                        .map(Finding::proposal)
                        .map(each -> joined(key(each), List.of(each.detail(), each.origin(), run)))
                        .toList());
        List<Long> ids = store.queryEach(
                "SELECT id FROM candidate " + BY_KEY,
                row -> row.getLong(1),
                findings.stream().map(each -> key(each.proposal())).toList());
        store.runEach(
                """
                WITH others AS (SELECT id FROM run WHERE learner <> (SELECT learner FROM run WHERE id = ?4))
                UPDATE candidate SET
                  frequency = CASE ?1 WHEN 0 THEN frequency ELSE ?1 END,
                  detail = CASE WHEN decision = 'ACCEPTED' OR ?2 = '' THEN detail ELSE ?2 END,
                  origin = CASE WHEN decision = 'ACCEPTED' OR run = 0 OR ?4 = 0 THEN origin ELSE ?3 END,
                  run = CASE
                    WHEN run = 0 OR ?4 = 0 THEN 0
                    WHEN seen IN others THEN seen
                    WHEN run IN others THEN run
                    ELSE ?4 END,
                  seen = CASE ?4 WHEN 0 THEN seen ELSE ?4 END
                WHERE id = ?5""",
                IntStream.range(0, ids.size())
                        .mapToObj(i -> List.<Object>of(
                                findings.get(i).frequency(),
                                findings.get(i).proposal().detail(),
                                findings.get(i).proposal().origin(),
                                run,
                                ids.get(i)))
                        .toList());
        measure(
                store,
                IntStream.range(0, ids.size())
                        .mapToObj(i -> findings.get(i).measurement().map(each -> Map.entry(ids.get(i), each)))
                        .flatMap(Optional::stream)
                        .toList());
        return added;
    }

    /** Takes the measurements by their candidates' ids. */
    static void measure(Database.Transaction store, List<Map.Entry<Long, Measurement>> measurements) {
        List<Map.Entry<Long, Measurement>> open = open(store, measurements, Map.Entry::getKey);
        store.runEach(
                """
                UPDATE candidate SET state = ?, today = ?, tried = ?, changed = ?, better = ?, worse = ?,
                  bleu_change = ?, obstacle = ?, occurrences = ?, marks = ?, advice = ?, reason = ?, firm = ? WHERE id = ?""",
                open.stream()
                        .map(each -> joined(
                                row(each.getValue().effect()),
                                row(each.getValue().recommendation()),
                                List.of(each.getKey())))
                        .toList());
        ChangeRows.write(store, open);
    }

    static int recommend(Database.Transaction store, Map<Proposal, Recommendation> recommendations) {
        return store.runEach(
                "UPDATE candidate SET advice = ?, reason = ?, firm = ? " + BY_KEY + " AND decision <> 'ACCEPTED'",
                recommendations.entrySet().stream()
                        .map(each -> joined(row(each.getValue()), key(each.getKey())))
                        .toList());
    }

    /** Leaves out those that are accepted, or gone. */
    private static <T> List<T> open(Database.Transaction store, List<T> items, Function<T, Long> id) {
        List<Boolean> isOpen = store.queryEach(
                "SELECT EXISTS (SELECT 1 FROM candidate WHERE id = ? AND decision <> 'ACCEPTED')",
                row -> row.getBoolean(1),
                items.stream().map(id).map(List::of).toList());
        return IntStream.range(0, items.size())
                .filter(isOpen::get)
                .mapToObj(items::get)
                .toList();
    }

    private Candidate candidate(ResultSet row) throws SQLException {
        Proposal proposal = new Proposal(
                Kind.valueOf(row.getString(2)),
                row.getString(3),
                row.getString(4),
                shared(row, 5),
                shared(row, 6),
                row.getString(7),
                shared(row, 8));
        String state = shared(row, 11);
        return new Candidate(
                row.getLong(1),
                proposal,
                row.getInt(9),
                Decision.valueOf(row.getString(10)),
                state.isEmpty() ? Optional.empty() : Optional.of(effect(state, row)),
                state.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Recommendation(
                                Recommendation.Advice.valueOf(row.getString(19)),
                                shared(row, 20),
                                row.getBoolean(21))));
    }

    private Effect effect(String state, ResultSet row) throws SQLException {
        return new Effect(
                state,
                row.getString(12),
                row.getInt(22),
                row.getInt(13),
                row.getInt(14),
                row.getInt(15),
                row.getInt(16),
                row.getInt(23),
                row.getDouble(17),
                shared(row, 18));
    }

    private String shared(ResultSet row, int column) throws SQLException {
        String text = row.getString(column);
        return text == null ? "" : shared.computeIfAbsent(text, Function.identity());
    }

    private static List<Object> key(Proposal proposal) {
        return List.of(
                proposal.source(),
                proposal.target(),
                proposal.tags(),
                proposal.context(),
                proposal.kind().name());
    }

    private static List<Object> row(Effect effect) {
        return List.of(
                effect.state(),
                effect.today(),
                effect.tried(),
                effect.changed(),
                effect.better(),
                effect.worse(),
                effect.bleuChange(),
                effect.obstacle(),
                effect.occurrences(),
                effect.newMarks());
    }

    private static List<Object> row(Recommendation recommendation) {
        return List.of(recommendation.advice().name(), recommendation.reason(), recommendation.isFirm());
    }

    private static List<?> joined(List<?>... parts) {
        return Stream.of(parts).flatMap(List::stream).toList();
    }
}
