package org.pairwright.learn.review;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.pair.effect.Footprint;

/** Candidates and their scores in the store. */
final class StoredCandidates {
    /** The run of a candidate that a person gave, which no later run drops. */
    static final long NO_RUN = 0;

    private static final String SELECT = """
            SELECT id, kind, source, target, tags, context, detail, origin, frequency, decision,
              state, today, tried, changed, better, worse, bleu_change, obstacle, advice, reason, ruled_in, occurrences, marks,
              accuracy, least_better, least_ratio, is_strict,
              (SELECT group_concat(base.decision) FROM basis JOIN candidate base ON base.id = other WHERE owner = candidate.id)
            FROM candidate\s""";
    private static final String BY_KEY = "WHERE source = ? AND target = ? AND tags = ? AND context = ? AND kind = ?";

    private static final ObjectMapper JSON = new ObjectMapper();

    /** Many rows repeat a few texts, such as the state and the origin. */
    private final Map<String, String> shared = new HashMap<>();

    /** A measured candidate with what its {@link Measurement} rests on. */
    record StoredTrial(Candidate candidate, Effect effect, String trial, Footprint footprint) {}

    private StoredCandidates() {}

    /** {@code clause} is SQL, with a {@code ?} for each value. */
    static List<Candidate> where(Database.Transaction store, String clause, List<? extends List<?>> values) {
        return store.queryEach(SELECT + clause, new StoredCandidates()::candidate, values);
    }

    static List<Candidate> of(Database.Transaction store, Collection<Proposal> proposals) {
        return where(
                store, BY_KEY, proposals.stream().map(StoredCandidates::key).toList());
    }

    /**
     * Tells how many were new. An accepted candidate stays as it was written and measured. Two learners can hold one
     * candidate: {@code seen} is the last run that found it, and {@code run} the other learner's, if there is one.
     * {@code devUnseen} is the digest of the dev set that the learner held out, if it did.
     */
    static int put(Database.Transaction store, List<Finding> findings, long run, String devUnseen) {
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
                  seen = CASE ?4 WHEN 0 THEN seen ELSE ?4 END,
                  dev_unseen = CASE WHEN decision = 'ACCEPTED' OR ?4 = 0 THEN dev_unseen ELSE ?6 END
                WHERE id = ?5""",
                IntStream.range(0, ids.size())
                        .mapToObj(i -> List.<Object>of(
                                findings.get(i).frequency(),
                                findings.get(i).proposal().detail(),
                                findings.get(i).proposal().origin(),
                                run,
                                ids.get(i),
                                devUnseen))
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
                  bleu_change = ?, obstacle = ?, occurrences = ?, marks = ?, accuracy = ?, trial = ?, footprint = ?
                WHERE id = ?""",
                open.stream()
                        .map(each -> joined(
                                row(each.getValue().effect()),
                                List.of(
                                        each.getValue().trial(),
                                        each.getValue()
                                                .footprint()
                                                .map(found ->
                                                        JSON.valueToTree(found).toString())
                                                .orElse(""),
                                        each.getKey())))
                        .toList());
        StoredChanges.write(store, open);
    }

    /** Those that have a footprint, as they are now. */
    static List<StoredTrial> trials(Database.Transaction store, List<Candidate> candidates) {
        StoredCandidates reader = new StoredCandidates();
        return store.queryEach(
                SELECT.replace("\nFROM candidate ", ", trial, footprint FROM candidate ")
                        + "WHERE id = ? AND footprint <> '' AND state IS NOT NULL",
                row -> {
                    Candidate candidate = reader.candidate(row);
                    return new StoredTrial(
                            candidate,
                            candidate.effect().orElseThrow(),
                            row.getString("trial"),
                            footprint(row.getString("footprint")));
                },
                candidates.stream().map(each -> List.of(each.id())).toList());
    }

    /** A score that another program has replaced in the meantime is left alone. */
    static int carryOver(Database.Transaction store, List<Map.Entry<StoredTrial, Optional<Effect>>> effects) {
        List<List<?>> rows = new ArrayList<>();
        effects.forEach(each -> {
            StoredTrial was = each.getKey();
            Optional<Effect> carried = each.getValue();
            Effect now = carried.orElse(was.effect());
            rows.add(List.of(
                    now.state(),
                    now.bleuChange(),
                    now.accuracy().name(),
                    carried.isPresent(),
                    was.candidate().id(),
                    was.effect().state()));
        });
        return store.runEach("""
                UPDATE candidate SET state = ?, bleu_change = ?, accuracy = ?, footprint = iif(?, footprint, '')
                WHERE id = ? AND state = ? AND decision <> 'ACCEPTED'\s""", rows);
    }

    /** A score from before the ruling would contradict it, so it goes. */
    static int rule(Database.Transaction store, Map<Proposal, Ruling.Resting> rulings) {
        List<Map.Entry<Long, Ruling.Resting>> open = rulings.entrySet().stream()
                .flatMap(each -> store
                        .query(
                                "SELECT id FROM candidate " + BY_KEY + " AND decision <> 'ACCEPTED'",
                                row -> row.getLong(1),
                                key(each.getKey()).toArray())
                        .stream()
                        .map(id -> Map.entry(id, each.getValue())))
                .toList();
        store.runEach(
                "DELETE FROM basis WHERE owner = ?",
                open.stream().map(each -> List.of(each.getKey())).toList());
        store.runEach(
                "INSERT OR IGNORE INTO basis SELECT ?, id FROM candidate " + BY_KEY,
                open.stream()
                        .<List<?>>flatMap(each -> each.getValue().basis().stream()
                                .map(other -> joined(List.of(each.getKey()), key(other))))
                        .toList());
        return store.runEach(
                """
                UPDATE candidate SET ruled_in = ?1, advice = ?2, reason = ?3, least_better = ?4, least_ratio = ?5, is_strict = ?6,
                  state = iif(state = ?1, state, NULL)
                WHERE id = ?7""",
                open.stream()
                        .map(each -> joined(row(each.getValue().ruling()), List.of(each.getKey())))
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
        Optional<Effect> effect = state.isEmpty() ? Optional.empty() : Optional.of(effect(state, row));
        List<Decision> basis = shared(row, 28).isEmpty()
                ? List.of()
                : Stream.of(row.getString(28).split(",", 0))
                        .map(Decision::valueOf)
                        .toList();
        return new Candidate(
                row.getLong(1),
                proposal,
                row.getInt(9),
                Decision.valueOf(row.getString(10)),
                effect,
                ruling(row).recommendation(effect, basis));
    }

    private Ruling ruling(ResultSet row) throws SQLException {
        String state = shared(row, 21);
        return state.isEmpty()
                ? Ruling.NONE
                : new Ruling(
                        state,
                        new Thresholds(row.getInt(25), row.getDouble(26), row.getBoolean(27)),
                        Ruling.Outcome.valueOf(shared(row, 19)),
                        shared(row, 20));
    }

    private static Footprint footprint(String json) {
        try {
            return JSON.readValue(json, Footprint.class);
        } catch (JacksonException e) {
            throw new IllegalArgumentException("a score's footprint cannot be read", e);
        }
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
                shared(row, 18),
                Accuracy.valueOf(row.getString(24)));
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
                effect.newMarks(),
                effect.accuracy().name());
    }

    private static List<Object> row(Ruling ruling) {
        Thresholds thresholds = ruling.thresholds();
        return List.of(
                ruling.state(),
                ruling.outcome().name(),
                ruling.reason(),
                thresholds.leastBetter(),
                thresholds.leastRatio(),
                thresholds.isStrict());
    }

    private static List<?> joined(List<?>... parts) {
        return Stream.of(parts).flatMap(List::stream).toList();
    }
}
