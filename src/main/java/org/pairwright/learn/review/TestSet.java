package org.pairwright.learn.review;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Sentences to score on, each with its one or more references. */
public record TestSet(List<String> sources, List<List<String>> references) {
    public TestSet {
        sources = List.copyOf(sources);
        references = List.copyOf(references);
    }

    public int size() {
        return sources.size();
    }

    static TestSet read(Database database, String table) {
        List<Map.Entry<String, List<String>>> rows = database.query(
                "SELECT source, refs FROM " + table + " ORDER BY rowid",
                row -> Map.entry(row.getString(1), List.of(row.getString(2).split("\n", -1))));
        return new TestSet(
                rows.stream().map(Map.Entry::getKey).toList(),
                rows.stream().map(Map.Entry::getValue).toList());
    }

    void write(Database database, String table) {
        database.write(store -> {
            store.run("DELETE FROM " + table);
            return store.runEach(
                    "INSERT INTO " + table + " VALUES (?, ?)",
                    IntStream.range(0, size())
                            .mapToObj(i -> List.of(sources.get(i), String.join("\n", references.get(i))))
                            .toList());
        });
    }
}
