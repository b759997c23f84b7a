package org.pairwright.corpus.phrase.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.align.NumberedText;
import org.pairwright.corpus.align.PhraseSpan;
import org.pairwright.corpus.align.PhraseSpans;
import org.pairwright.corpus.phrase.table.IndexedText.Occurrences;
import org.pairwright.source.BinaryFormat;
import org.pairwright.source.Parallel;
import org.pairwright.source.Progress;

/**
 * The phrase pairs of an aligned corpus. It keeps the corpus with an index and extracts a phrase's translations when
 * asked, since any one text needs few of the millions that there are. Threads share it.
 */
public final class PhraseTable {
    public static final int MAX_WORDS = 7;

    /** For each side its pairings, words, text and sorted places; then the links. */
    private static final BinaryFormat FORMAT = new BinaryFormat("PWPT", 1, "phrase table");

    private static final int MAX_TRANSLATIONS = 40;
    /** A commoner phrase is judged by so many of its occurrences, evenly spread over its contexts. */
    private static final int MAX_OCCURRENCES = 2000;

    private static final int MAX_REMEMBERED = 50_000;

    private final IndexedText source;
    private final IndexedText target;
    /** The corpus counts as one long pair, whose sentence breaks are linked. */
    private final Links links;

    private final PhraseSpans spans;
    private final Map<Occurrences, List<PhraseEntry>> remembered = new ConcurrentHashMap<>();

    private PhraseTable(IndexedText source, IndexedText target, Links links) {
        this.source = source;
        this.target = target;
        this.links = links;
        spans = new PhraseSpans(links, source.size(), target.size());
    }

    /** There may be no sentences at all. Interrupting the thread cancels the work. */
    public static PhraseTable of(NumberedText source, NumberedText target, List<Links> links) {
        int[] sourceText = IndexedText.joined(source);
        int[] targetText = IndexedText.joined(target);
        byte[] sourcePairings = new byte[Math.multiplyExact(sourceText.length, MAX_WORDS)];
        byte[] targetPairings = new byte[Math.multiplyExact(targetText.length, MAX_WORDS)];
        int[] sourceStarts = starts(source);
        int[] targetStarts = starts(target);
        Thread caller = Thread.currentThread();
        Parallel.forEach(source.size(), n -> {
            Progress.stopIfCancelled(caller);
            PhraseSpans spans = new PhraseSpans(links.get(n), source.sentence(n).length, target.sentence(n).length);
            for (PhraseSpan span : spans.upTo(MAX_WORDS)) {
                sourcePairings[(sourceStarts[n] + span.sourceStart()) * MAX_WORDS + span.sourceLength() - 1]++;
                targetPairings[(targetStarts[n] + span.targetStart()) * MAX_WORDS + span.targetLength() - 1]++;
            }
        });
        return new PhraseTable(
                IndexedText.of(source.words(), sourceText, sourcePairings),
                IndexedText.of(target.words(), targetText, targetPairings),
                joined(links, sourceStarts, targetStarts));
    }

    public static PhraseTable read(Path file) {
        return FORMAT.read(
                file, in -> new PhraseTable(IndexedText.read(in), IndexedText.read(in), Links.of(in.numbers())));
    }

    public void write(Path file) {
        FORMAT.write(file, out -> {
            source.write(out);
            target.write(out);
            out.numbers(links.places());
        });
    }

    /** The phrase's commonest translations, the commonest first. */
    public List<PhraseEntry> lookUp(List<String> phrase) {
        Occurrences found = source.find(phrase);
        if (found.size() == 0) {
            return List.of();
        }
        List<PhraseEntry> entries = remembered.get(found);
        if (entries == null) {
            entries = extract(found, MAX_OCCURRENCES, MAX_TRANSLATIONS);
            if (remembered.size() >= MAX_REMEMBERED) {
                remembered.clear();
            }
            remembered.put(found, entries);
        }
        return entries;
    }

    /** Whether the source side has the phrase. If not, it has no longer one that starts so either. */
    public boolean occurs(List<String> phrase) {
        return source.find(phrase).size() > 0;
    }

    /** How many pairs were extracted with this source phrase. */
    public int sourceCount(List<String> phrase) {
        return source.count(source.find(phrase));
    }

    public int targetCount(List<String> phrase) {
        return target.count(target.find(phrase));
    }

    /** Gives every source phrase that has translations, with all of them and their exact counts. */
    public void forEach(BiConsumer<List<String>, List<PhraseEntry>> action) {
        for (int rank = 0; rank < source.ranks(); rank++) {
            int start = source.place(rank);
            int shared = rank == 0 ? 0 : sharedWords(source.place(rank - 1), start);
            for (int length = 1; length <= MAX_WORDS && source.wordAt(start + length - 1) >= 0; length++) {
                List<PhraseEntry> entries = length <= shared
                        ? List.of()
                        : extract(source.find(start, start + length), Integer.MAX_VALUE, Integer.MAX_VALUE);
                if (!entries.isEmpty()) {
                    action.accept(source.phrase(start, start + length), entries);
                }
            }
        }
    }

    private int sharedWords(int one, int other) {
        int shared = 0;
        while (shared < MAX_WORDS && source.wordAt(one + shared) == source.wordAt(other + shared)) {
            shared++;
        }
        return shared;
    }

    private List<PhraseEntry> extract(Occurrences phrase, int maxOccurrences, int maxTranslations) {
        Extraction extraction = new Extraction(target, links, spans);
        int taken = Math.min(phrase.size(), maxOccurrences);
        List<PhraseSpan> pairs = new ArrayList<>();
        for (long k = 0; k < taken; k++) {
            int start = source.place(phrase.firstRank() + (int) (k * phrase.size() / taken));
            pairs.clear();
            spans.addPairsOf(start, start + phrase.length(), MAX_WORDS, pairs);
            pairs.forEach(extraction::add);
        }
        return extraction.entries(source.count(phrase), maxTranslations);
    }

    /** Where each sentence starts in the joined text, and where one more would. */
    private static int[] starts(NumberedText text) {
        int[] starts = new int[text.size() + 1];
        starts[0] = 1;
        for (int n = 0; n < text.size(); n++) {
            starts[n + 1] = starts[n] + text.sentence(n).length + 1;
        }
        return starts;
    }

    private static Links joined(List<Links> links, int[] sourceStarts, int[] targetStarts) {
        Links.Builder joined = new Links.Builder();
        joined.add(0, 0);
        for (int n = 0; n + 1 < sourceStarts.length; n++) {
            Links own = links.get(n);
            for (int k = 0; k < own.size(); k++) {
                joined.add(sourceStarts[n] + own.source(k), targetStarts[n] + own.target(k));
            }
            joined.add(sourceStarts[n + 1] - 1, targetStarts[n + 1] - 1);
        }
        return joined.build();
    }
}
