package org.pairwright.corpus.phrase.table;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.align.PhraseSpan;
import org.pairwright.corpus.align.PhraseSpans;

/** Gathers the translations of one source phrase from its occurrences. */
final class Extraction {
    /** A pair's links are the commonest among so many of its occurrences. */
    private static final int EXAMPLES = 5;

    private static final Comparator<Seen> COMMONEST_FIRST = (one, other) -> one.count() == other.count()
            ? one.examples.get(0).targetLength() - other.examples.get(0).targetLength()
            : other.count() - one.count();

    private final IndexedText target;
    private final Links links;
    private final PhraseSpans spans;
    private final Long2ObjectOpenHashMap<Seen> byFingerprint = new Long2ObjectOpenHashMap<>();
    private final List<Seen> translations = new ArrayList<>();

    Extraction(IndexedText target, Links links, PhraseSpans spans) {
        this.target = target;
        this.links = links;
        this.spans = spans;
    }

    void add(PhraseSpan pair) {
        long fingerprint = 1;
        for (int place = pair.targetStart(); place < pair.targetEnd(); place++) {
            fingerprint = HashCommon.murmurHash3(fingerprint) + target.wordAt(place);
        }
        Seen seen = byFingerprint.get(fingerprint);
        if (seen == null) {
            seen = new Seen();
            byFingerprint.put(fingerprint, seen);
            translations.add(seen);
        }
        if (seen.examples.size() < EXAMPLES) {
            seen.examples.add(pair);
        }
        Reordering.count(pair, spans, seen.orientations);
    }

    /** @param sourceCount the pairs of all the phrase's occurrences, to which the counts of a sample are scaled */
    List<PhraseEntry> entries(int sourceCount, int limit) {
        Seen all = new Seen();
        for (Seen seen : translations) {
            for (int k = 0; k < Reordering.WIDTH; k++) {
                all.orientations[k] += seen.orientations[k];
            }
        }
        translations.sort(COMMONEST_FIRST);
        float scale = (float) sourceCount / all.count();
        List<PhraseEntry> entries = new ArrayList<>();
        for (Seen seen : translations.subList(0, Math.min(limit, translations.size()))) {
            PhraseSpan example = seen.examples.get(0);
            int targetCount = target.count(target.find(example.targetStart(), example.targetEnd()));
            entries.add(new PhraseEntry(
                    target.phrase(example.targetStart(), example.targetEnd()),
                    // The occurrence that brought a pair into the sample says nothing of how many more there are.
                    Math.min(targetCount, 1 + (seen.count() - 1) * scale),
                    sourceCount,
                    targetCount,
                    commonestLinks(seen.examples),
                    Reordering.of(seen.orientations, all.orientations)));
        }
        return List.copyOf(entries);
    }

    private Links commonestLinks(List<PhraseSpan> examples) {
        if (examples.size() < 3) {
            return links.within(examples.get(0));
        }
        List<Links> seen = examples.stream().map(links::within).toList();
        return Collections.max(seen, Comparator.comparingInt(one -> Collections.frequency(seen, one)));
    }

    private static final class Seen {
        final List<PhraseSpan> examples = new ArrayList<>(1);
        final int[] orientations = new int[Reordering.WIDTH];

        int count() {
            return orientations[0] + orientations[1] + orientations[2];
        }
    }
}
