package org.pairwright.learn.review;

import java.util.List;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;

/** A table of sentence pairs in a store. A sentence's references are kept in one text, a line each. */
record StoredSentences(Database database, String table) {
    ParallelCorpus read() {
        return ParallelCorpus.of(database.query(
                "SELECT source, refs FROM " + table + " ORDER BY rowid",
                row -> new SentencePair(
                        row.getString(1), List.of(row.getString(2).split("\n", -1)))));
    }

    void replace(List<SentencePair> pairs) {
        database.write(store -> {
            store.run("DELETE FROM " + table);
            return store.runEach(
                    "INSERT INTO " + table + " VALUES (?, ?)",
                    pairs.stream()
                            .map(pair -> List.of(pair.source(), String.join("\n", pair.references())))
                            .toList());
        });
    }
}
