package org.pairwright.learn.entries.extract;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.corpus.align.LexicalWeights;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.align.PhraseSpan;
import org.pairwright.corpus.align.PhraseSpans;
import org.pairwright.corpus.align.Symmetrisation;
import org.pairwright.corpus.align.WordAligner;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.coding.LoadedPair;
import org.pairwright.source.Progress;

/** Finds the candidate entries of a corpus. The result is the same on every run. */
public final class EntryExtraction {
    /** A sentence pair has a few dozen spans, so most of these slots stay empty. */
    private static final int SLOTS_A_SENTENCE = 512;

    private static final int MOST_SLOTS = 1 << 28;

    /** Fragments are countless, so one must be seen so often, and at least once in so many sentences. */
    private static final int LEAST_FRAGMENTS = 8;

    private static final int SENTENCES_A_FRAGMENT = 5000;
    /** More than anyone will review. It bounds the time that a large corpus takes. */
    private static final int MOST_SOURCES = 100_000;

    private record Parsed(Tagging.Units units, List<PhraseOccurrence> occurrences) {}

    private final LoadedPair pair;
    private final ExtractionOptions options;
    private final List<String> sentences;
    private final CorpusSide source;
    private final CorpusSide target;
    private final List<Links> links;
    private final LexicalWeights weights;
    /** How often each pair of stems may have been seen: never less than it was. It spares parsing those seen once. */
    private final byte[] seen;

    private EntryExtraction(LoadedPair pair, ParallelCorpus corpus, ExtractionOptions options, Progress progress) {
        this.pair = pair;
        this.options = options;
        sentences = corpus.sources();
        progress.check("Reading the corpus", 0, 2);
        source = new CorpusSide(pair.source(), sentences);
        progress.check("Reading the corpus", 1, 2);
        target = new CorpusSide(
                pair.target(),
                corpus.references().stream().map(all -> all.get(0)).toList());
        links = WordAligner.DEFAULT
                .align(source.text(), target.text(), progress)
                .links(Symmetrisation.GROW_DIAG_FINAL_AND);
        weights = LexicalWeights.of(source.text(), target.text(), links);
        seen = new byte[(int) Math.min(MOST_SLOTS, (1L + corpus.size()) * SLOTS_A_SENTENCE)];
    }

    /** The entries will name the origin as theirs. */
    public static List<Extracted> of(
            LoadedPair pair, ParallelCorpus corpus, ExtractionOptions options, String origin, Progress progress) {
        return new EntryExtraction(pair, corpus, options, progress).extract(origin, progress);
    }

    private List<Extracted> extract(String origin, Progress progress) {
        List<Integer> all = IntStream.range(0, sentences.size()).boxed().toList();
        progress.inBatches("Counting phrase pairs", all, this::slotsOf, batch -> batch.forEach(this::count));
        Tagging tagging = new Tagging(pair.pipeline(), pair.source());
        SentenceReader.Corpus corpus = new SentenceReader.Corpus(pair, source, target, options);
        PhraseCounts counts = new PhraseCounts(options, leastFragments(), origin);
        progress.inBatches(
                "Parsing phrase pairs",
                all,
                n -> {
                    Tagging.Units units = tagging.of(sentences.get(n));
                    return new Parsed(units, occurrences(n, new SentenceReader(corpus, n, units)));
                },
                batch -> batch.forEach(parsed -> {
                    parsed.units().chosen().forEach(counts::addTagged);
                    parsed.occurrences().forEach(counts::add);
                }));
        Doubts doubts = new Doubts(pair, source, target, weights);
        return mostFrequent(counts.ranked(
                source.count(counts.sourceStems(), options.longest()), entry -> isPresent(pair, entry), doubts::weigh));
    }

    private List<PhraseOccurrence> occurrences(int sentence, SentenceReader reader) {
        PhraseSpans spans = spansOf(sentence);
        Stream<PhraseOccurrence> aligned = spans.upTo(options.longest()).stream()
                .filter(span -> isSeen(sentence, span, isUnknownWord(sentence, span) ? 1 : options.leastCount()))
                .flatMap(span -> reader
                        .read(new SentenceReader.Aligned(
                                span,
                                isTight(span, spans),
                                isSeen(sentence, span, leastFragments()),
                                weightOf(sentence, span)))
                        .stream());
        return Stream.concat(aligned, reader.unchanged()).toList();
    }

    /** Whether the span can make an entry, and its stems may have been seen together so often. */
    private boolean isSeen(int sentence, PhraseSpan span, int times) {
        int slot = slotOf(sentence, span);
        return slot >= 0 && seen[slot] >= Math.min(times, Byte.MAX_VALUE);
    }

    private int leastFragments() {
        return Math.max(LEAST_FRAGMENTS, sentences.size() / SENTENCES_A_FRAGMENT);
    }

    private List<Extracted> mostFrequent(List<Extracted> all) {
        return all.size() <= MOST_SOURCES || !options.isWide()
                ? all
                : all.stream()
                        .sorted(Comparator.comparingInt(
                                found -> -found.translations().get(0).frequency()))
                        .limit(MOST_SOURCES)
                        .toList();
    }

    private boolean isUnknownWord(int sentence, PhraseSpan span) {
        return span.sourceLength() == 1
                && span.targetLength() == 1
                && !source.word(source.text().sentence(sentence)[span.sourceStart()])
                        .isKnown();
    }

    private double weightOf(int sentence, PhraseSpan span) {
        int[] from = Arrays.copyOfRange(source.text().sentence(sentence), span.sourceStart(), span.sourceEnd());
        int[] to = Arrays.copyOfRange(target.text().sentence(sentence), span.targetStart(), span.targetEnd());
        Links inside = links.get(sentence).within(span);
        return weights.direct(from, to, inside) * weights.inverse(from, to, inside);
    }

    /** Whether the pair has that translation and no other. */
    public static boolean isPresent(LoadedPair pair, EntryProposal proposal) {
        List<LoadedPair.Translation> present = pair.translationsOf(proposal.source(), proposal.category());
        return !present.isEmpty()
                && present.stream().allMatch(each -> each.lemma().equalsIgnoreCase(proposal.target()));
    }

    private int[] slotsOf(int sentence) {
        return spansOf(sentence).upTo(options.longest()).stream()
                .mapToInt(span -> slotOf(sentence, span))
                .filter(slot -> slot >= 0)
                .toArray();
    }

    private void count(int[] slots) {
        for (int slot : slots) {
            seen[slot] = (byte) Math.min(Byte.MAX_VALUE, seen[slot] + 1);
        }
    }

    /** Negative for a span whose words cannot make an entry. */
    private int slotOf(int sentence, PhraseSpan span) {
        long from = source.stemOf(source.text().sentence(sentence), span.sourceStart(), span.sourceEnd());
        long to = target.stemOf(target.text().sentence(sentence), span.targetStart(), span.targetEnd());
        return from == 0 || to == 0 ? -1 : Math.floorMod(HashCommon.mix(HashCommon.mix(from) + to), seen.length);
    }

    private PhraseSpans spansOf(int sentence) {
        return new PhraseSpans(
                links.get(sentence),
                source.text().sentence(sentence).length,
                target.text().sentence(sentence).length);
    }

    private static boolean isTight(PhraseSpan span, PhraseSpans spans) {
        return spans.isSourceLinked(span.sourceStart())
                && spans.isSourceLinked(span.sourceEnd() - 1)
                && spans.isTargetLinked(span.targetStart())
                && spans.isTargetLinked(span.targetEnd() - 1);
    }
}
