package org.pairwright.learn.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.pair.Snapshot;

/** The entries that a linguist has marked right or wrong, and the sentences they are drawn from. Any thread may call it. */
public final class GoldList {
    /** As in Dugast, Senellart and Koehn (2009). */
    public static final int USUAL_SAMPLE = 50;

    private static final long SEED = 2009;

    private static final List<String> SCHEMA =
            List.of("""
            CREATE TABLE IF NOT EXISTS entry (
              source TEXT NOT NULL, target TEXT NOT NULL, category TEXT NOT NULL, mark TEXT NOT NULL,
              PRIMARY KEY (source, target, category))""", "CREATE TABLE IF NOT EXISTS sample (source TEXT NOT NULL, refs TEXT NOT NULL)");

    /** An entry as the list compares it: without further tags, or the {@code #} of a multiword. */
    public record Entry(String source, String target, String category) {
        public static Entry of(Proposal proposal) {
            return new Entry(
                    proposal.source().replace("#", ""), proposal.target().replace("#", ""), proposal.category());
        }

        public String readable() {
            return source + " = " + target + " (" + category + ")";
        }
    }

    private final Database database;

    public GoldList(Snapshot open) {
        database = new Database(
                ReviewStore.file(open.pair(), open.name(), ".gold.sqlite"), "gold entries", List.of(SCHEMA));
    }

    /** In the order in which they were marked. */
    public Map<Entry, GoldMark> marks() {
        Map<Entry, GoldMark> marks = new LinkedHashMap<>();
        database.query(
                        "SELECT source, target, category, mark FROM entry ORDER BY rowid",
                        row -> Map.entry(
                                new Entry(row.getString(1), row.getString(2), row.getString(3)),
                                GoldMark.valueOf(row.getString(4))))
                .forEach(each -> marks.put(each.getKey(), each.getValue()));
        return marks;
    }

    /** An empty mark takes the entries off the list. */
    public void mark(List<Entry> entries, Optional<GoldMark> mark) {
        List<List<String>> rows = entries.stream()
                .map(each -> Stream.concat(
                                Stream.of(each.source(), each.target(), each.category()), mark.map(Enum::name).stream())
                        .toList())
                .toList();
        database.write(store -> store.runEach(
                mark.isPresent()
                        ? "INSERT OR REPLACE INTO entry VALUES (?, ?, ?, ?)"
                        : "DELETE FROM entry WHERE source = ? AND target = ? AND category = ?",
                rows));
    }

    /** Adds a glossary's entries as correct. */
    public Review.Imported add(Glossary glossary) {
        Glossary read = glossary.requireEntries();
        List<Entry> entries =
                read.proposals().stream().map(Entry::of).distinct().toList();
        Map<Entry, GoldMark> known = marks();
        mark(entries, Optional.of(GoldMark.CORRECT));
        int added = (int) entries.stream()
                .filter(each -> known.get(each) != GoldMark.CORRECT)
                .count();
        return new Review.Imported(read.proposals(), added, read.warnings());
    }

    /** Adds a typed entry as correct. */
    public Entry add(String source, String target, String category, Review review) {
        Entry entry = Entry.of(review.entries().understand(source, target, category, ""));
        mark(List.of(entry), Optional.of(GoldMark.CORRECT));
        return entry;
    }

    public ParallelCorpus sample() {
        return new StoredSentences(database, "sample").read();
    }

    /** Draws so many of the corpus's sentences, the same ones every time. None drops the sample. */
    public void drawSample(int size, Review review) {
        List<SentencePair> pairs = new ArrayList<>();
        if (size > 0) {
            HeldOut heldOut = review.store().heldOut();
            review.read(review.requireCorpus()).pairs().stream()
                    .filter(pair -> !heldOut.has(pair))
                    .forEach(pairs::add);
        }
        Collections.shuffle(pairs, new Random(SEED));
        new StoredSentences(database, "sample").replace(pairs.subList(0, Math.min(size, pairs.size())));
    }
}
