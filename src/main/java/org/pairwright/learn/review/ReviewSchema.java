package org.pairwright.learn.review;

import java.util.List;

/** The tables of the store of candidates. */
final class ReviewSchema {
    private static final List<String> FIRST = List.of(
            """
            CREATE TABLE IF NOT EXISTS candidate (
              id INTEGER PRIMARY KEY AUTOINCREMENT, kind TEXT NOT NULL, source TEXT NOT NULL, target TEXT NOT NULL,
              tags TEXT NOT NULL, context TEXT NOT NULL, detail TEXT NOT NULL, origin TEXT NOT NULL,
              run INTEGER NOT NULL, seen INTEGER, frequency INTEGER NOT NULL DEFAULT 0, decision TEXT NOT NULL DEFAULT 'PENDING',
              state TEXT, today TEXT, tried INTEGER, changed INTEGER, better INTEGER, worse INTEGER, bleu_change REAL,
              obstacle TEXT, advice TEXT, reason TEXT, firm INTEGER, occurrences INTEGER, marks INTEGER,
              UNIQUE (source, target, tags, context, kind))""",
            "CREATE INDEX IF NOT EXISTS by_decision ON candidate (decision)",
            "CREATE TABLE IF NOT EXISTS changes (candidate INTEGER PRIMARY KEY, packed BLOB NOT NULL)",
            "CREATE TABLE IF NOT EXISTS sentence (hash INTEGER PRIMARY KEY, text TEXT NOT NULL)",
            """
            CREATE TABLE IF NOT EXISTS run (
              id INTEGER PRIMARY KEY AUTOINCREMENT, learner TEXT NOT NULL, fingerprint TEXT NOT NULL,
              checkpoint TEXT, finished INTEGER NOT NULL DEFAULT 0)""",
            """
            CREATE TABLE IF NOT EXISTS round (
              run INTEGER NOT NULL, label TEXT NOT NULL, tried INTEGER NOT NULL, kept INTEGER NOT NULL,
              dev_bleu REAL NOT NULL)""",
            "CREATE TABLE IF NOT EXISTS dev (source TEXT NOT NULL, refs TEXT NOT NULL)",
            "CREATE TABLE IF NOT EXISTS setting (name TEXT PRIMARY KEY, value TEXT NOT NULL)");

    /**
     * Version 1 had recommendations in place of rulings, and measured a learnt entry on top of the shorter ones. Its
     * scores are kept as estimates, of a state that no later version is ever in.
     */
    private static final List<String> SECOND = List.of(
            "ALTER TABLE candidate ADD accuracy TEXT NOT NULL DEFAULT 'ESTIMATE'",
            "ALTER TABLE candidate ADD trial TEXT NOT NULL DEFAULT ''",
            "ALTER TABLE candidate ADD footprint TEXT NOT NULL DEFAULT ''",
            "ALTER TABLE candidate ADD ruled_in TEXT",
            "ALTER TABLE candidate ADD least_better INTEGER NOT NULL DEFAULT 2",
            "ALTER TABLE candidate ADD least_ratio REAL NOT NULL DEFAULT 1.3",
            "ALTER TABLE candidate ADD is_strict INTEGER NOT NULL DEFAULT 1",
            "ALTER TABLE candidate ADD dev_unseen TEXT NOT NULL DEFAULT ''",
            """
            UPDATE candidate SET
              ruled_in = state,
              advice = CASE
                WHEN reason LIKE '% gains more.' OR reason LIKE 'The corpus translates%' THEN 'REFUSED'
                ELSE advice END,
              reason = CASE
                WHEN advice = 'FRAGMENT' THEN 'It is no phrase that a dictionary would list.'
                WHEN reason LIKE '% gains more.'
                  THEN 'Validation preferred ' || replace(reason, ' gains more.', ', and a word has one translation.')
                WHEN reason LIKE 'The corpus translates%' THEN 'The corpus seldom translates it so.'
                WHEN advice = 'YES' THEN 'It helps once the other recommended entries are accepted.'
                ELSE 'It adds too little once the recommended entries are accepted.' END
            WHERE firm OR (source LIKE '% %' AND seen IN (SELECT id FROM run WHERE learner = 'entries'))""",
            "ALTER TABLE candidate DROP firm",
            "CREATE TABLE basis (owner INTEGER NOT NULL, other INTEGER NOT NULL, PRIMARY KEY (owner, other))",
            "CREATE INDEX by_other ON basis (other)",
            "CREATE TABLE test (source TEXT NOT NULL, refs TEXT NOT NULL)",
            "CREATE TABLE note (run INTEGER NOT NULL, name TEXT NOT NULL, value TEXT NOT NULL)",
            "CREATE TABLE source (digest TEXT PRIMARY KEY, packed BLOB NOT NULL)",
            "CREATE TABLE state_source (state TEXT NOT NULL, name TEXT NOT NULL, digest TEXT NOT NULL, PRIMARY KEY (state, name))");

    /** The setting that says that the store's decisions have yet to be written as text. */
    static final String UNSHARED = "decisions.unshared";

    private static final String SCORES = """
            state, today, tried, changed, better, worse, bleu_change, obstacle, advice, reason, occurrences, marks,
            accuracy, trial, footprint, ruled_in, least_better, least_ratio, is_strict, dev_unseen""";

    /** Earlier versions knew only entries and selection rules, and kept the decisions here. Ids stay as they were. */
    private static final List<String> THIRD = List.of(
            "CREATE TABLE found (candidate INTEGER NOT NULL, learner TEXT NOT NULL, run INTEGER NOT NULL, PRIMARY KEY (candidate, learner))",
            "INSERT OR REPLACE INTO found SELECT candidate.id, learner, run.id FROM candidate JOIN run ON run.id IN (run, seen) ORDER BY 3",
            """
            CREATE TABLE keyed (
              id INTEGER PRIMARY KEY AUTOINCREMENT, kind TEXT NOT NULL, parts TEXT NOT NULL, payload TEXT NOT NULL,
              origin TEXT NOT NULL, is_given INTEGER NOT NULL DEFAULT 0, frequency INTEGER NOT NULL DEFAULT 0,
              decision TEXT NOT NULL DEFAULT 'PENDING', opinions TEXT NOT NULL DEFAULT '',
              state TEXT, today TEXT, tried INTEGER, changed INTEGER, better INTEGER, worse INTEGER, bleu_change REAL,
              obstacle TEXT, advice TEXT, reason TEXT, occurrences INTEGER, marks INTEGER,
              accuracy TEXT NOT NULL DEFAULT 'ESTIMATE', trial TEXT NOT NULL DEFAULT '', footprint TEXT NOT NULL DEFAULT '',
              ruled_in TEXT, least_better INTEGER, least_ratio REAL, is_strict INTEGER, dev_unseen TEXT NOT NULL DEFAULT '',
              UNIQUE (parts, kind))""",
            "INSERT INTO sqlite_sequence SELECT 'keyed', seq FROM sqlite_sequence WHERE name = 'candidate'",
            """
            INSERT INTO keyed SELECT id, lower(kind),
              source || char(31) || target || char(31) || tags || char(31) || context,
              detail, origin, run = 0, frequency, decision, '',\s""" + SCORES + " FROM candidate",
            "INSERT INTO setting SELECT '" + UNSHARED + "', '' FROM candidate LIMIT 1",
            "DROP TABLE candidate",
            "ALTER TABLE keyed RENAME TO candidate",
            "CREATE INDEX by_decision ON candidate (decision)");

    static final List<List<String>> VERSIONS = List.of(FIRST, SECOND, THIRD);

    private ReviewSchema() {}
}
