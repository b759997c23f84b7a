package org.pairwright.learn.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.heldout.HeldOut;

/** The entries that a linguist has marked right or wrong, and the sentences they are drawn from. Any thread may call it. */
public final class GoldList {
    /** As in Dugast, Senellart and Koehn (2009). */
    public static final int USUAL_SAMPLE = 50;

    private static final long SEED = 2009;

    /** Takes a colleague's mark off. */
    private static final String NO_MARK = "none";

    /** An entry as the list compares it: without further tags, or the {@code #} of a multiword. */
    public record Entry(String source, String target, String category) {
        private List<String> cells() {
            return List.of(source, target, category);
        }

        public String readable() {
            return source + " = " + target + " (" + category + ")";
        }
    }

    private final ReviewerFiles entries;
    private final ReviewerFiles sample;

    GoldList(ReviewFolder folder) {
        entries = new ReviewerFiles(folder, "gold", "source, target, category, mark, date");
        sample = new ReviewerFiles(folder, "sample", "source sentence, its references");
    }

    /** Of several reviewers' marks, the latest counts. */
    public Map<Entry, GoldMark> marks() {
        Map<Entry, GoldMark> marks = new TreeMap<>(Comparator.comparing(Entry::readable));
        converted(entries).read().stream()
                .sorted(Comparator.comparing(line -> line.cell(4)))
                .forEach(line -> {
                    Entry entry = new Entry(line.cell(0), line.cell(1), line.cell(2));
                    marks.compute(
                            entry,
                            (same, earlier) -> line.cell(3).equals(NO_MARK) ? null : line.cell(3, GoldMark.class));
                });
        return new LinkedHashMap<>(marks);
    }

    /** An empty mark takes the entries off the list. */
    public void mark(List<Entry> marked, Optional<GoldMark> mark) {
        Set<List<String>> words = marked.stream().map(Entry::cells).collect(Collectors.toSet());
        String date = ReviewerFiles.dateAfter(converted(entries).read().stream()
                .filter(line -> words.contains(line.cells(0, 3)))
                .map(line -> line.cell(4)));
        List<String> said = List.of(mark.map(ReviewerFiles::word).orElse(NO_MARK), date);
        entries.edit(own -> {
            own.removeIf(cells -> words.contains(cells.stream().limit(3).toList()));
            words.forEach(
                    each -> own.add(Stream.concat(each.stream(), said.stream()).toList()));
        });
    }

    /** Adds a glossary's entries as correct. */
    public Review.Imported add(Glossary glossary) {
        Glossary read = glossary.requireEntries();
        List<Entry> listed = read.proposals().stream()
                .flatMap(each -> each.asGoldEntry().stream())
                .distinct()
                .toList();
        Map<Entry, GoldMark> known = marks();
        mark(listed, Optional.of(GoldMark.CORRECT));
        int added = (int) listed.stream()
                .filter(each -> known.get(each) != GoldMark.CORRECT)
                .count();
        return new Review.Imported(read.proposals(), added, read.warnings());
    }

    /** Adds a typed entry as correct. */
    public Entry add(String source, String target, String category, Review review) {
        Entry entry = review.entries()
                .understand(source, target, category, "")
                .asGoldEntry()
                .orElseThrow();
        mark(List.of(entry), Optional.of(GoldMark.CORRECT));
        return entry;
    }

    /** Of all reviewers together. */
    public ParallelCorpus sample() {
        return ParallelCorpus.of(converted(sample).read().stream()
                .map(line -> new SentencePair(
                        line.cell(0), line.cells(1, Math.max(1, line.cells().size() - 1))))
                .distinct()
                .toList());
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
        converted(sample).edit(own -> {
            own.clear();
            pairs.stream().limit(size).map(GoldList::cells).forEach(own::add);
        });
    }

    private ReviewerFiles converted(ReviewerFiles files) {
        files.folder().convert("gold.sqlite", "gold entries", old -> {
            entries.adopt(old.query(
                    "SELECT source, target, category, lower(mark) FROM entry",
                    row -> List.of(row.getString(1), row.getString(2), row.getString(3), row.getString(4))));
            sample.adopt(new StoredSentences(old, "sample")
                    .read().pairs().stream().map(GoldList::cells).toList());
        });
        return files;
    }

    private static List<String> cells(SentencePair pair) {
        return Stream.concat(Stream.of(pair.source()), pair.references().stream())
                .toList();
    }
}
