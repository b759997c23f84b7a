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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.pair.effect.Footprint;

/** Candidates and their scores in the store. */
final class StoredCandidates {
    private static final String SELECT = """
            SELECT id, kind, parts, payload, opinions, %s, origin, frequency, decision,
              state, today, tried, changed, better, worse, bleu_change, obstacle, advice, reason, ruled_in, occurrences, marks,
              accuracy, least_better, least_ratio, is_strict,
              (SELECT group_concat(base.decision) FROM basis JOIN candidate base ON base.id = other WHERE owner = candidate.id)
            FROM candidate\s""";

    private static final String BY_KEY = "WHERE parts = ? AND kind = ?";

    /** Stands between the parts of a key. */
    private static final String JOINT = "\u001F";

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Map<String, CandidateKind<?>> kinds = new HashMap<>();

    /** Many rows repeat a few texts, such as the state and the origin. */
    private final Map<String, String> shared = new ConcurrentHashMap<>();

    /** A measured candidate with what its {@link Measurement} rests on. */
    record StoredTrial(Candidate candidate, Effect effect, String trial, Footprint footprint) {}

    StoredCandidates(List<CandidateKind<?>> known) {
        known.forEach(kind -> kinds.put(kind.name(), kind));
    }

    Optional<CandidateKind<?>> kindNamed(String name) {
        return Optional.ofNullable(kinds.get(name));
    }

    /** {@code clause} is SQL, with a {@code ?} for each value. Kinds that only a later release knows are left out. */
    List<Candidate> where(Database.Transaction store, String clause, List<? extends List<?>> values) {
        return store.queryEach(SELECT.formatted("'', ''") + clause, this::candidate, values).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    List<Candidate> of(Database.Transaction store, Collection<? extends Proposal> proposals) {
        return where(
                store, BY_KEY, proposals.stream().map(StoredCandidates::key).toList());
    }

    /** Adds those that are not known, and tells how many they were. */
    static int insert(Database.Transaction store, List<Proposal> proposals) {
        return store.runEach(
                """
                INSERT INTO candidate (parts, kind, payload, origin)
                SELECT ?1, ?2, ?3, ?4 WHERE NOT EXISTS (SELECT 1 FROM candidate WHERE parts = ?1 AND kind = ?2)""",
                proposals.stream()
                        .map(each -> joined(key(each), List.of(each.payload(), each.origin())))
                        .toList());
    }

    /** Adds what a person gave, which no run drops. Tells how many were new. */
    static int give(Database.Transaction store, List<Proposal> proposals) {
        int added = insert(store, proposals);
        store.runEach(
                "UPDATE candidate SET is_given = 1 " + BY_KEY,
                proposals.stream().map(StoredCandidates::key).toList());
        return added;
    }

    /**
     * Adds or updates what a run found. An accepted candidate stays as it was written and measured. Another loses its
     * score if its payload is new.
     *
     * @param devUnseen the digest of the dev set that the learner held out, if it did
     */
    static int put(Database.Transaction store, List<Finding> findings, String learner, long run, String devUnseen) {
        List<Proposal> proposals = findings.stream().map(Finding::proposal).toList();
        int added = insert(store, proposals);
        List<Long> ids = store.queryEach(
                "SELECT id FROM candidate " + BY_KEY,
                row -> row.getLong(1),
                proposals.stream().map(StoredCandidates::key).toList());
        store.runEach(
                "INSERT OR REPLACE INTO found VALUES (?, ?, ?)",
                ids.stream().map(id -> List.<Object>of(id, learner, run)).toList());
        store.runEach(
                """
                UPDATE candidate SET
                  frequency = iif(?1 = 0, frequency, ?1),
                  state = iif(decision = 'ACCEPTED' OR payload = ?2, state, NULL),
                  payload = iif(decision = 'ACCEPTED', payload, ?2),
                  origin = iif(decision = 'ACCEPTED' OR is_given, origin, ?3),
                  dev_unseen = iif(decision = 'ACCEPTED', dev_unseen, ?4)
                WHERE id = ?5""",
                IntStream.range(0, ids.size())
                        .mapToObj(i -> List.<Object>of(
                                findings.get(i).frequency(),
                                proposals.get(i).payload(),
                                proposals.get(i).origin(),
                                devUnseen,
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

    /** Stores each candidate's decision and proposal, with these opinions. */
    static void decide(Database.Transaction store, Map<Candidate, List<Opinion>> opinions) {
        List<List<?>> rows = new ArrayList<>();
        opinions.forEach((candidate, all) -> rows.add(List.of(
                candidate.decision().name(),
                all.stream()
                        .map(each -> ReviewerFiles.line(Stream.concat(each.cells().stream(), Stream.of(each.reviewer()))
                                .toList()))
                        .collect(Collectors.joining("\n")),
                candidate.proposal().payload(),
                candidate.proposal().origin(),
                candidate.id())));
        store.runEach("""
                UPDATE candidate SET decision = ?1, opinions = ?2, state = iif(payload = ?3, state, NULL), payload = ?3, origin = ?4
                WHERE id = ?5""", rows);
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
    List<StoredTrial> trials(Database.Transaction store, List<Candidate> candidates) {

        return store.queryEach(
                SELECT.formatted("trial, footprint") + "WHERE id = ? AND footprint <> '' AND state IS NOT NULL",
                row -> {
                    Candidate candidate = candidate(row).orElseThrow();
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
    static int rule(Database.Transaction store, Map<? extends Proposal, Ruling.Resting> rulings) {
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

    private Optional<Candidate> candidate(ResultSet row) throws SQLException {
        CandidateKind<?> kind = kinds.get(row.getString(2));
        if (kind == null) {
            return Optional.empty();
        }
        List<String> parts = List.of(row.getString(3).split(JOINT, -1));
        List<Opinion> opinions = row.getString(5)
                .lines()
                .map(ReviewerFiles::cells)
                .map(cells -> Opinion.of(cells.get(3), cells))
                .toList();
        if (parts.size() < kind.columns().size()) {
            throw new IllegalArgumentException("a candidate's key is cut short");
        }
        String state = shared(row, 11);
        Optional<Effect> effect = state.isEmpty() ? Optional.empty() : Optional.of(effect(state, row));
        List<Decision> basis = shared(row, 28).isEmpty()
                ? List.of()
                : Stream.of(row.getString(28).split(",", 0))
                        .map(Decision::valueOf)
                        .toList();
        return Optional.of(new Candidate(
                row.getLong(1),
                kind,
                kind.read(parts, row.getString(4), shared(row, 8)),
                row.getInt(9),
                Decision.valueOf(row.getString(10)),
                opinions,
                effect,
                ruling(row).recommendation(effect, basis)));
    }

    private Ruling ruling(ResultSet row) throws SQLException {
        String state = shared(row, 21);
        return state.isEmpty()
                ? Ruling.NONE
                : new Ruling(
                        state,
                        new Thresholds(row.getInt(25), row.getDouble(26), row.getBoolean(27)),
                        Ruling.Outcome.valueOf(shared(row, 19)),
                        row.getString(20));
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
        Proposal.Key key = proposal.key();
        return List.of(String.join(JOINT, key.parts()), key.kind());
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
