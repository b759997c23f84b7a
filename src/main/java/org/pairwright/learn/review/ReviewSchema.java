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

    static final List<List<String>> VERSIONS = List.of(FIRST, SECOND);

    private ReviewSchema() {}
}
