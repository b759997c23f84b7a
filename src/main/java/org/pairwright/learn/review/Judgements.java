package org.pairwright.learn.review;

import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.SentenceChange;

/**
 * What a person has said of pairs of translations. A judgement belongs to the three texts, so it holds for any two
 * systems that give them, in either order. It holds nothing open, and any thread may call it.
 */
public final class Judgements {

    private static final List<String> SCHEMA = List.of("""
            CREATE TABLE IF NOT EXISTS judgement (
              source TEXT NOT NULL, first TEXT NOT NULL, second TEXT NOT NULL, outcome TEXT NOT NULL, cause TEXT NOT NULL,
              PRIMARY KEY (source, first, second))""", """
            CREATE TABLE IF NOT EXISTS subject (
              name TEXT NOT NULL, source TEXT NOT NULL, first TEXT NOT NULL, second TEXT NOT NULL,
              reversed INTEGER NOT NULL, PRIMARY KEY (name, source, first, second))""");
    private static final String OF_TEXTS = " WHERE source = ? AND first = ? AND second = ?";

    private final Database database;

    private Judgements(Path file) {
        database = new Database(file, "judgements", List.of(SCHEMA));
    }

    public static Judgements of(Pair pair, String mode) {
        return new Judgements(ReviewStore.file(pair, mode, ".judgements.sqlite"));
    }

    public static Judgements in(Path file) {
        return new Judgements(file);
    }

    /** The name under which a candidate's sentences are judged. */
    public static String subjectOf(Proposal proposal) {
        return proposal.kind().label() + " " + proposal.readable();
    }

    /** Those of the changes that have been judged. */
    public Map<SentenceChange, Judgement> find(List<SentenceChange> changes) {
        Map<List<String>, Judgement> known = database
                .query(
                        "SELECT outcome, cause, source, first, second FROM judgement",
                        row -> Map.entry(List.of(row.getString(3), row.getString(4), row.getString(5)), judgement(row)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        Map<SentenceChange, Judgement> found = new LinkedHashMap<>();
        for (SentenceChange change : changes) {
            Optional.ofNullable(known.get(texts(change)))
                    .ifPresent(each -> found.put(change, isReversed(change) ? each.reversed() : each));
        }
        return found;
    }

    public JudgementCounts tally(List<SentenceChange> changes) {
        return new JudgementCounts(List.copyOf(find(changes).values()));
    }

    /** By subject, all that was ever judged under it, even if its sentences have changed since. */
    public Map<String, JudgementCounts> bySubject() {
        return database
                .query(
                        "SELECT outcome, cause, name, reversed FROM judgement JOIN subject USING (source, first, second)",
                        row -> Map.entry(
                                row.getString(3),
                                row.getBoolean(4) ? judgement(row).reversed() : judgement(row)))
                .stream()
                .collect(groupingBy(
                        Map.Entry::getKey,
                        mapping(Map.Entry::getValue, collectingAndThen(toList(), JudgementCounts::new))));
    }

    /** An empty judgement withdraws the earlier one. */
    public void put(String subject, SentenceChange change, Optional<Judgement> judgement) {
        List<String> texts = texts(change);
        database.write(store -> {
            store.runEach("DELETE FROM judgement" + OF_TEXTS, List.of(texts));
            judgement
                    .map(each -> isReversed(change) ? each.reversed() : each)
                    .ifPresent(each -> store.run(
                            "INSERT INTO judgement VALUES (?, ?, ?, ?, ?)",
                            texts.get(0),
                            texts.get(1),
                            texts.get(2),
                            each.outcome().name(),
                            each.cause().map(Enum::name).orElse("")));
            return store.run(
                    "INSERT OR REPLACE INTO subject VALUES (?, ?, ?, ?, ?)",
                    subject,
                    texts.get(0),
                    texts.get(1),
                    texts.get(2),
                    isReversed(change));
        });
    }

    /** The two translations are stored in alphabetical order. */
    private static List<String> texts(SentenceChange change) {
        return isReversed(change)
                ? List.of(change.source(), change.after(), change.before())
                : List.of(change.source(), change.before(), change.after());
    }

    private static boolean isReversed(SentenceChange change) {
        return change.before().compareTo(change.after()) > 0;
    }

    private static Judgement judgement(ResultSet row) throws SQLException {
        return new Judgement(
                Judgement.Outcome.valueOf(row.getString(1)),
                Optional.of(row.getString(2)).filter(name -> !name.isEmpty()).map(Judgement.Cause::valueOf));
    }
}
